import { WDateTime } from '../../core/date-time.js';
import { WDate } from '../../core/date.js';
import { WTime } from '../../core/time.js';

/** What a column holds. It decides how the column is filtered, edited and aligned. */
export type ColumnType = 'text' | 'number' | 'boolean' | 'date' | 'time' | 'dateTime';

/** The type of column that a value belongs in. */
export function typeOfValue(value: unknown): ColumnType {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value !== 'object') return 'text';
  if (value instanceof WDate) return 'date';
  if (value instanceof WTime) return 'time';
  return value instanceof WDateTime || value instanceof Date ? 'dateTime' : 'text';
}

/** Whether a cell with this value counts as empty: nothing, no text, NaN, or a date or time that is not valid. */
export function isEmptyValue(value: unknown): boolean {
  if (value == null || value === '') return true;
  if (typeof value !== 'object') return Number.isNaN(value);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return (value instanceof WDate || value instanceof WTime || value instanceof WDateTime) && !value.isValid();
}

/** Whether two values have the same type and content. Null and undefined are the same. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b) || (a == null && b == null)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || typeOfValue(a) !== typeOfValue(b)) return false;
  if (typeOfValue(a) === 'dateTime') return isEmptyValue(a) || isEmptyValue(b) ? false : Number(a) === Number(b);
  // Parsed JSON may have anything under the name `constructor`.
  const isSameClass = typeof b.constructor === 'function' && a instanceof b.constructor;
  return isSameClass && 'equals' in a && 'equals' in b && typeof a.equals === 'function' && a.equals(b) === true;
}
