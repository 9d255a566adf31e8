import { WDateTime } from './date-time.js';
import { WDate } from './date.js';
import { WString, type WStringJson } from './string.js';
import { WTime } from './time.js';
import type { WValue } from './wire.js';

type ColorReader = (text: string) => WValue | undefined;

const MAX_BIGINT_DIGITS = 1000;
const MAX_STRING_DEPTH = 16;
const INVALID = 'invalid';

/** A date or time as it goes on the wire. */
export function textOf(value: WDate | WTime | WDateTime): string {
  return value.isValid() || value.isNull() ? value.toIsoString() : INVALID;
}

function isStringJson(json: unknown, depth: number): json is WStringJson {
  if (typeof json !== 'object' || json === null || depth > MAX_STRING_DEPTH) return false;
  const { text, key, count = 0, args = [] }: Partial<Record<keyof WStringJson, unknown>> = json;
  return (
    (key === undefined ? typeof text === 'string' : typeof key === 'string' && text === undefined) &&
    typeof count === 'number' &&
    Array.isArray(args) &&
    args.every((arg) => typeof arg === 'string' || typeof arg === 'number' || isStringJson(arg, depth + 1))
  );
}

function fromTagged([kind, text, timeZone]: unknown[], readColor?: ColorReader): WValue | undefined {
  if (kind === 'string') return isStringJson(text, 1) ? WString.fromJSON(text) : undefined;
  if (typeof text !== 'string') return undefined;
  if (kind === 'number') return /^(NaN|-?Infinity)$/.test(text) ? Number(text) : undefined;
  if (kind === 'bigint') return text.length <= MAX_BIGINT_DIGITS && /^-?\d+$/.test(text) ? BigInt(text) : undefined;
  if (kind === 'color') return readColor?.(text);

  let value: WDate | WTime | WDateTime | undefined;
  if (kind === 'date') value = text ? WDate.fromIsoString(text) : new WDate();
  if (kind === 'time') value = text ? WTime.fromIsoString(text) : new WTime();
  if (kind === 'dateTime' && typeof timeZone === 'string') {
    value = text ? WDateTime.fromIsoString(text === INVALID ? text : `${text}[${timeZone}]`) : new WDateTime();
  }
  return value && textOf(value) === INVALID && text !== INVALID ? undefined : value;
}

/** `fromWire` without the code of colours, which a page that has none can do without. */
export function readWire(wire: unknown, readColor?: ColorReader): WValue {
  if (wire === null || typeof wire === 'string' || typeof wire === 'number' || typeof wire === 'boolean') return wire;
  const value = Array.isArray(wire) ? fromTagged(wire, readColor) : undefined;
  if (value !== undefined) return value;
  const kind = Array.isArray(wire) && typeof wire[0] === 'string' ? wire[0].slice(0, 20) : typeof wire;
  throw new TypeError(`fromWire: this "${kind}" is not the wire form of a value. Send what toWire gives.`);
}
