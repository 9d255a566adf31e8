import { toLocale, type LocaleLike, type WLocale } from './locale.js';
import { xhtmlToText } from './xml-text.js';

/** How a language writes dates and numbers. Days start at Monday. */
export interface LocaleConventions {
  longDays: string[];
  shortDays: string[];
  longMonths: string[];
  shortMonths: string[];
  /** The forms beside a day number, which many languages decline: `marca` for `marzec`. */
  longMonthsInDate: string[];
  shortMonthsInDate: string[];
  decimalPoint: string;
  groupSeparator: string;
}

const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday';
const MONTHS = 'January February March April May June July August September October November December';

/** The message in which the server hands its conventions to the browser. No bundle has it. */
export const SERVER_CONVENTIONS_KEY = 'Wt.WDate.$conventions';

function intlNames(language: string, unit: 'weekday' | 'month', width: 'long' | 'short', withDay: boolean): string[] {
  const format = new Intl.DateTimeFormat([language, 'en'], {
    [unit]: width,
    day: withDay ? 'numeric' : undefined,
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  });
  // 2024 starts on a Monday.
  const names = Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) => {
    const instant = unit === 'month' ? Date.UTC(2024, index) : Date.UTC(2024, 0, index + 1);
    return withDay
      ? (format.formatToParts(instant).find(({ type }) => type === unit)?.value ?? '')
      : format.format(instant);
  });
  // Beside a day, some languages write the month as a bare number.
  return withDay && /^\d*$/.test(names[0] ?? '') ? intlNames(language, unit, width, false) : names;
}

function readConventions({ name: language, strings }: WLocale): LocaleConventions {
  const fromServer = strings?.resolveKey(language, SERVER_CONVENTIONS_KEY);
  if (fromServer) return JSON.parse(fromServer);

  const message = (name: string): string | undefined => strings?.resolveKey(language, `Wt.WDate.${name}`);
  const names = (unit: 'weekday' | 'month', width: 'long' | 'short', withDay = false): string[] => {
    const fallbacks = language === 'en' ? [] : intlNames(language, unit, width, withDay);
    return (unit === 'month' ? MONTHS : DAYS).split(' ').map((english, index) => {
      const name = width === 'long' ? english : english.slice(0, 3);
      const xhtml = width === 'long' ? message(name) : (message(`3.${name}`) ?? message(name));
      return xhtmlToText(xhtml ?? '').trim() || (fallbacks[index] ?? name);
    });
  };
  const numberParts = new Intl.NumberFormat([language, 'en'], { numberingSystem: 'latn' }).formatToParts(1_000_000.5);
  return {
    longDays: names('weekday', 'long'),
    shortDays: names('weekday', 'short'),
    longMonths: names('month', 'long'),
    shortMonths: names('month', 'short'),
    longMonthsInDate: names('month', 'long', true),
    shortMonthsInDate: names('month', 'short', true),
    decimalPoint: numberParts.find(({ type }) => type === 'decimal')?.value ?? '.',
    groupSeparator: numberParts.find(({ type }) => type === 'group')?.value ?? ',',
  };
}

const known = new WeakMap<WLocale, LocaleConventions>();

/** A locale's names and separators: from its `Wt.WDate.*` messages, else from Intl. They are read once per locale. */
export function conventionsOf(locale?: LocaleLike): LocaleConventions {
  const resolved = toLocale(locale);
  let conventions = known.get(resolved);
  if (!conventions) known.set(resolved, (conventions = readConventions(resolved)));
  return conventions;
}

/** Turns Arabic, Persian, Devanagari and full-width digits into 0 to 9, and drops the marks of writing direction. */
export function toLatinDigits(text: string): string {
  return text
    .replace(/[\u0660-\u0669\u06f0-\u06f9\uff10-\uff19]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u0966-\u096f]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
    .replace(/[\u061c\u200e\u200f]/g, '');
}
