import { compileFormat, type CompiledFormat, type DateFields, type Dialect, type FormatToken } from './date-format.js';
import { weekdayOf } from './gregorian.js';
import { conventionsOf } from './locale-conventions.js';
import type { LocaleLike } from './locale.js';

function padded(value: number, width: number): string {
  const digits = String(value);
  return digits.length >= width ? digits : '000'.slice(0, width - digits.length) + digits;
}

/** An offset from UTC, given in seconds, as `-0800`, or with a separator as `-08:00`. */
export function formatOffset(seconds: number, separator = ''): string {
  const minutes = Math.round(Math.abs(seconds) / 60);
  return (seconds < 0 ? '-' : '+') + padded(Math.floor(minutes / 60), 2) + separator + padded(minutes % 60, 2);
}

function formatCode(
  { letter, width }: FormatToken,
  { twelveHour, hasDay }: CompiledFormat,
  fields: DateFields,
  locale: LocaleLike | undefined,
): string | undefined {
  const { year = 0, month = 1, day = 1, hour = 0 } = fields;
  switch (letter) {
    case 'd':
      if (width <= 2) return padded(day, width);
      return conventionsOf(locale)[width === 3 ? 'shortDays' : 'longDays'][weekdayOf(year, month, day) - 1];
    case 'M':
      if (width <= 2) return padded(month, width);
      if (width === 3) return conventionsOf(locale)[hasDay ? 'shortMonthsInDate' : 'shortMonths'][month - 1];
      return conventionsOf(locale)[hasDay ? 'longMonthsInDate' : 'longMonths'][month - 1];
    case 'y':
      if (width === 2) return padded(Math.abs(year) % 100, 2);
      return year < 0 ? `-${padded(-year, 4)}` : padded(year, 4);
    case 'h':
      return padded(twelveHour ? hour % 12 || 12 : hour, width);
    case 'H':
      return padded(hour, width);
    case 'm':
      return padded(fields.minute ?? 0, width);
    case 's':
      return padded(fields.second ?? 0, width);
    case 'z':
      return padded(fields.msec ?? 0, width);
    case 'A':
      return hour % 24 < 12 ? 'AM' : 'PM';
    case 'a':
      return hour % 24 < 12 ? 'am' : 'pm';
    case 'Z':
      return formatOffset(fields.offset ?? 0);
    default:
      return fields.zoneName;
  }
}

function formatToken(token: FormatToken, format: CompiledFormat, fields: DateFields, locale?: LocaleLike): string {
  if (token.letter === '') return token.text;
  const text = formatCode(token, format, fields, locale) ?? '';
  if (!token.sign) return text;
  return (fields.negative ? '-' : token.sign === 'always' ? '+' : '') + text;
}

/** The text of each of a format's tokens. */
export function formatPieces(fields: DateFields, format: CompiledFormat, locale?: LocaleLike): string[] {
  return format.tokens.map((token) => formatToken(token, format, fields, locale));
}

/** Writes fields in a format. */
export function formatFields(fields: DateFields, format: string, dialect: Dialect, locale?: LocaleLike): string {
  const compiled = compileFormat(format, dialect);
  let text = '';
  for (const token of compiled.tokens) text += formatToken(token, compiled, fields, locale);
  return text;
}
