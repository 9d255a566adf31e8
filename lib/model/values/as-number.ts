import { WDateTime } from '../../core/date-time.js';
import { WDate } from '../../core/date.js';
import { WString } from '../../core/string.js';
import { WTime } from '../../core/time.js';
import { isEmptyValue } from './cell-value.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * A value as a number, or NaN where it is none. A date gives its Julian day, a time its milliseconds, an instant its
 * seconds since 1970, and a boolean 1 or 0. Text must be a plain decimal number.
 */
export function asNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
  if (typeof value === 'string') return DECIMAL.test(value.trim()) ? Number(value) : NaN;
  if (isEmptyValue(value)) return NaN;
  if (value instanceof WDate) return value.toJulianDay();
  if (value instanceof WTime) return value.toMSecs();
  if (value instanceof WDateTime || value instanceof Date) return Number(value) / 1000;
  return value instanceof WString ? asNumber(value.toString()) : NaN;
}
