import { brand } from './brand.js';
import { dateOfFields, dateOfReading, WDate } from './date.js';
import { formatFields, formatOffset } from './format-fields.js';
import { EPOCH_JULIAN_DAY, MSECS_PER_DAY, wrap } from './gregorian.js';
import { requireValid } from './invalid-date-exception.js';
import type { LocaleLike } from './locale.js';
import { parseFields } from './parse-fields.js';
import { instantOfReading, isTimeZone, offsetAt, serverZone, systemZone, visitorZone } from './time-zone.js';
import { timeOfFields, WTime } from './time.js';

const DEFAULT_FORMAT = 'ddd MMM d HH:mm:ss yyyy';
const ISO_PATTERN = /^(-?\d{4}-\d\d-\d\d)(?:[T ]([\d:.,]{5,21})(Z|[+-]\d\d(?::?\d\d)?)?)?(?:\[([\w+/-]{1,64})\])?$/i;

/** Past the years of WDate, and within those that Intl takes. */
const MAX_INSTANT = 4e14;

/** What a clock and calendar show, as milliseconds since 1970; NaN unless they are a real day and a time of day. */
function readingOf(date: WDate, time: WTime): number {
  if (!date.isValid() || !time.isValid() || time.isNegative() || time.hour > 23) return NaN;
  return (date.toJulianDay() - EPOCH_JULIAN_DAY) * MSECS_PER_DAY + time.toMSecs();
}

/** The seconds of `Z`, `+02`, `+0200` or `+02:00`; NaN if there is no such offset. */
function parseIsoOffset(text: string): number {
  return parseFields(text.length === 3 ? `${text}00` : text.toUpperCase(), 'Z', 'time')?.offset ?? NaN;
}

/** An instant, with the day and time that it is in a named time zone. It is immutable. */
export class WDateTime {
  static {
    brand(this, 'WDateTime');
  }

  /** The IANA name of the zone, such as `Europe/Brussels`. */
  readonly timeZone: string;
  private instant = NaN;
  private offset = 0;
  private readonly wasNull: boolean;

  /** The null value. */
  constructor();
  /**
   * That day and time, by default midnight, in a zone, by default UTC. A time that the clocks pass twice means the
   * first; one that they skip is moved forward by the gap.
   */
  constructor(date: WDate, time?: WTime, timeZone?: string);
  constructor(date?: WDate, time = new WTime(0, 0), timeZone = 'UTC') {
    this.timeZone = timeZone;
    this.wasNull = date?.isNull() ?? true;
    const reading = date ? readingOf(date, time) : NaN;
    if (!Number.isNaN(reading)) this.moveTo(instantOfReading(reading, timeZone));
  }

  /** A JavaScript date, or milliseconds since 1970, as seen in a zone, by default UTC. */
  static fromDate(instant: Date | number, timeZone = 'UTC'): WDateTime {
    return new WDateTime(dateOfFields(), undefined, timeZone).moveTo(Math.round(Number(instant)));
  }

  /**
   * Reads ISO 8601, such as `2024-03-10T14:05:00-07:00`. The result is in the zone that follows in brackets, else in
   * `timeZone`, else in UTC; a text without an offset is a time in that zone. Other text gives an invalid value.
   */
  static fromIsoString(text: string, timeZone = 'UTC'): WDateTime {
    const [, day = '', clock = '00:00', offset, named] = ISO_PATTERN.exec(text) ?? [];
    if (named && !isTimeZone(named)) return WDateTime.fromDate(NaN, timeZone);
    const seconds = offset === undefined ? undefined : parseIsoOffset(offset);
    return WDateTime.join(WDate.fromIsoString(day), WTime.fromIsoString(clock), seconds, named ?? timeZone);
  }

  /** Reads a format with the codes of WDate and WTime. Without `Z`, the text is a time in `timeZone`, by default UTC. */
  static fromString(text: string, format: string = DEFAULT_FORMAT, locale?: LocaleLike, timeZone = 'UTC'): WDateTime {
    const fields = parseFields(text, format, 'dateTime', locale);
    return WDateTime.join(dateOfFields(fields), timeOfFields(fields), fields?.offset, timeZone);
  }

  /** Now, in the visitor's zone: the browser's, or on the server the locale's. While rendering, use `useCurrentDateTime`. */
  static currentDateTime(locale?: LocaleLike): WDateTime {
    return WDateTime.fromDate(Date.now(), visitorZone(locale) ?? systemZone());
  }

  /** Now, in the server's zone. In a browser, pass the page's locale, which has that zone. */
  static currentServerDateTime(locale?: LocaleLike): WDateTime {
    return WDateTime.fromDate(Date.now(), serverZone(locale) ?? systemZone());
  }

  private static join(date: WDate, time: WTime, offset: number | undefined, timeZone: string): WDateTime {
    if (offset === undefined) return new WDateTime(date, time, timeZone);
    return WDateTime.fromDate(readingOf(date, time) - offset * 1000, timeZone);
  }

  /** The day in this zone. */
  get date(): WDate {
    return this.wasNull ? new WDate() : dateOfReading(this.instant + this.offset * 1000);
  }

  /** The time of day in this zone. */
  get time(): WTime {
    return this.wasNull ? new WTime() : WTime.fromMSecs(wrap(this.instant + this.offset * 1000, MSECS_PER_DAY));
  }

  /** The minutes that this zone is ahead of UTC at this instant. */
  get timeZoneOffset(): number {
    return this.offset / 60;
  }

  /** Whether this value was made without a date. A null value is not valid. */
  isNull(): boolean {
    return this.wasNull;
  }

  /** Whether this is a real instant. */
  isValid(): boolean {
    return !Number.isNaN(this.instant);
  }

  /** The milliseconds since 1970 began in UTC. */
  toMSecsSinceEpoch(): number {
    return this.checkedInstant('toMSecsSinceEpoch');
  }

  /** The same instant as a JavaScript date. */
  toDate(): Date {
    return new Date(this.checkedInstant('toDate'));
  }

  /** The same instant in another zone. */
  toTimeZone(timeZone: string): WDateTime {
    return WDateTime.fromDate(this.checkedInstant('toTimeZone'), timeZone);
  }

  /** The instant that many milliseconds later. */
  addMSecs(msecs: number): WDateTime {
    return WDateTime.fromDate(this.checkedInstant('addMSecs') + msecs, this.timeZone);
  }

  /** The instant that many seconds later. */
  addSecs(seconds: number): WDateTime {
    return WDateTime.fromDate(this.checkedInstant('addSecs') + seconds * 1000, this.timeZone);
  }

  /** The same time of day that many days later, also across a change of clocks. */
  addDays(days: number): WDateTime {
    return this.onDay(this.date.addDays(days));
  }

  /** The same time of day that many months later; see `WDate.addMonths`. */
  addMonths(months: number): WDateTime {
    return this.onDay(this.date.addMonths(months));
  }

  /** The same time of day that many years later; see `WDate.addYears`. */
  addYears(years: number): WDateTime {
    return this.onDay(this.date.addYears(years));
  }

  /** The milliseconds from this instant to another: negative if that is earlier. */
  msecsTo(other: WDateTime): number {
    return other.checkedInstant('msecsTo') - this.checkedInstant('msecsTo');
  }

  /** The whole seconds from this instant to another. */
  secsTo(other: WDateTime): number {
    return Math.trunc(this.msecsTo(other) / 1000) || 0;
  }

  /** The midnights from this instant to another, in this zone. */
  daysTo(other: WDateTime): number {
    return this.date.daysTo(other.toTimeZone(this.timeZone).date);
  }

  /** Whether both are the same instant, in whichever zones, or both null, or both invalid. */
  equals(other: WDateTime): boolean {
    return Object.is(this.instant, other.instant) && this.wasNull === other.wasNull;
  }

  /** -1, 0 or 1, as this instant is before, at or after the other. */
  compare(other: WDateTime): number {
    return Math.sign(this.checkedInstant('compare') - other.checkedInstant('compare'));
  }

  /** The value in a format, by default `ddd MMM d HH:mm:ss yyyy`. A null or invalid one gives the empty string. */
  toString(format: string = DEFAULT_FORMAT, locale?: LocaleLike): string {
    if (!this.isValid()) return '';
    const { year, month, day } = this.date;
    const { hour, minute, second, msec } = this.time;
    return formatFields(
      { year, month, day, hour, minute, second, msec, offset: this.offset },
      format,
      'dateTime',
      locale,
    );
  }

  /** ISO 8601 with the zone's offset, such as `2024-03-10T14:05:00-07:00`. */
  toIsoString(): string {
    if (!this.isValid()) return '';
    // ISO 8601 has no seconds in an offset, which local mean times had.
    if (this.offset % 60 !== 0) return this.toTimeZone('UTC').toIsoString();
    const offset = this.timeZone === 'UTC' ? 'Z' : formatOffset(this.offset, ':');
    return `${this.date.toIsoString()}T${this.time.toIsoString()}${offset}`;
  }

  /** What `JSON.stringify` writes: the ISO form, or null. */
  toJSON(): string | null {
    return this.toIsoString() || null;
  }

  /** Makes `<` and `>` order values by instant, not by their text. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? this.toMSecsSinceEpoch() : this.toString();
  }

  private moveTo(instant: number): this {
    if (!(Math.abs(instant) < MAX_INSTANT)) return this;
    this.offset = offsetAt(instant, this.timeZone);
    this.instant = dateOfReading(instant + this.offset * 1000).isValid() ? instant || 0 : NaN;
    return this;
  }

  private onDay(date: WDate): WDateTime {
    return date.equals(this.date) ? this : new WDateTime(date, this.time, this.timeZone);
  }

  private checkedInstant(method: string): number {
    if (!this.isValid()) requireValid(this, `WDateTime.${method}`);
    return this.instant;
  }
}
