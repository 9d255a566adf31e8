import { WColor } from './color.js';
import { WDateTime } from './date-time.js';
import { WDate } from './date.js';
import { WString, type WStringJson } from './string.js';
import { WTime } from './time.js';

/** A value that can cross between server and browser. */
export type WValue = null | boolean | number | bigint | string | WString | WDate | WTime | WDateTime | WColor;

/** A value as JSON. What JSON has itself stays as it is; anything else is an array that starts with its kind. */
export type WireValue =
  | null
  | boolean
  | number
  | string
  | [kind: 'number' | 'bigint' | 'date' | 'time' | 'color', text: string]
  | [kind: 'dateTime', text: string, timeZone: string]
  | [kind: 'string', json: WStringJson];

const MAX_BIGINT_DIGITS = 1000;
const MAX_STRING_DEPTH = 16;
const INVALID = 'invalid';

function textOf(value: WDate | WTime | WDateTime): string {
  return value.isValid() || value.isNull() ? value.toIsoString() : INVALID;
}

/** The wire form of a value. Undefined becomes null, and a JavaScript date a WDateTime in UTC. */
export function toWire(value: WValue | Date | undefined): WireValue {
  if (value == null) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (value instanceof WDate) return ['date', textOf(value)];
  if (value instanceof WTime) return ['time', textOf(value)];
  if (value instanceof WDateTime) return ['dateTime', textOf(value), value.timeZone];
  if (value instanceof WString) return ['string', value.toJSON()];
  if (value instanceof WColor) return ['color', value.cssText()];
  if (value instanceof Date) return toWire(WDateTime.fromDate(value));
  throw new TypeError(
    `toWire: ${Object.prototype.toString.call(value)} has no wire form. Give text, a number, a boolean, null, or a WString, WDate, WTime, WDateTime or WColor.`,
  );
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

function fromTagged([kind, text, timeZone]: unknown[]): WValue | undefined {
  if (kind === 'string') return isStringJson(text, 1) ? WString.fromJSON(text) : undefined;
  if (typeof text !== 'string') return undefined;
  if (kind === 'number') return /^(NaN|-?Infinity)$/.test(text) ? Number(text) : undefined;
  if (kind === 'bigint') return text.length <= MAX_BIGINT_DIGITS && /^-?\d+$/.test(text) ? BigInt(text) : undefined;
  if (kind === 'color') return text === '' || WColor.isValid(text) ? new WColor(text) : undefined;

  let value: WDate | WTime | WDateTime | undefined;
  if (kind === 'date') value = text ? WDate.fromIsoString(text) : new WDate();
  if (kind === 'time') value = text ? WTime.fromIsoString(text) : new WTime();
  if (kind === 'dateTime' && typeof timeZone === 'string') {
    value = text ? WDateTime.fromIsoString(text === INVALID ? text : `${text}[${timeZone}]`) : new WDateTime();
  }
  return value && textOf(value) === INVALID && text !== INVALID ? undefined : value;
}

/** The value of a wire form. It checks what it gets, so a request's JSON can be passed in; the rest is a TypeError. */
export function fromWire(wire: unknown): WValue {
  if (wire === null || typeof wire === 'string' || typeof wire === 'number' || typeof wire === 'boolean') return wire;
  const value = Array.isArray(wire) ? fromTagged(wire) : undefined;
  if (value !== undefined) return value;
  const kind = Array.isArray(wire) && typeof wire[0] === 'string' ? wire[0].slice(0, 20) : typeof wire;
  throw new TypeError(`fromWire: this "${kind}" is not the wire form of a value. Send what toWire gives.`);
}
