import { WColor } from './color.js';
import { WDateTime } from './date-time.js';
import { WDate } from './date.js';
import { readWire, textOf } from './read-wire.js';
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

/** The value of a wire form. It checks what it gets, so a request's JSON can be passed in; the rest is a TypeError. */
export function fromWire(wire: unknown): WValue {
  return readWire(wire, (text) => (text === '' || WColor.isValid(text) ? new WColor(text) : undefined));
}
