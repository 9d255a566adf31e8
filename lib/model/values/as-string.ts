import { WDateTime } from '../../core/date-time.js';
import { WDate } from '../../core/date.js';
import { conventionsOf } from '../../core/locale-conventions.js';
import { toLocale, type LocaleLike } from '../../core/locale.js';
import { WString } from '../../core/string.js';
import { WTime } from '../../core/time.js';
import { printf } from './printf.js';

/**
 * A value as text. A number takes a printf format such as `%.2f`; a date or time takes its class's format, by default
 * `dd/MM/yy`, `HH:mm:ss` or both. No value gives the empty string.
 */
export function asString(value: unknown, format?: string, locale?: LocaleLike): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (format) return printf(format, value, locale);
    return locale ? String(value).replace('.', conventionsOf(locale).decimalPoint) : String(value);
  }
  if (value instanceof WString) return value.toString(locale);
  if (value instanceof WDate) return value.toString(format || 'dd/MM/yy', locale);
  if (value instanceof WTime) return value.toString(format || 'HH:mm:ss', locale);
  if (value instanceof Date) return asString(WDateTime.fromDate(value, toLocale(locale).timeZone), format, locale);
  if (value instanceof WDateTime) return value.toString(format || 'dd/MM/yy HH:mm:ss', locale);
  return String(value);
}
