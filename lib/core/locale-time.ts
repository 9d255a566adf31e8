import { formatFields } from './format-fields.js';
import { toLocale, type LocaleLike, type WLocale } from './locale.js';
import { parseFields } from './parse-fields.js';
import { timeOfFields, WTime } from './time.js';

/** A language's format for the morning and for the afternoon, which differ in their word for that half of the day. */
type HalfDayFormats = [morning: string, afternoon: string];

const NOON = 12 * 3_600_000;
const known = new WeakMap<WLocale, { short: HalfDayFormats; long: HalfDayFormats; twelveHour: boolean }>();

/** Intl's way of writing a time, in format codes. The hour is `H` even where it runs to 12; the caller sees to that. */
function formatAt(intl: Intl.DateTimeFormat, msecs: number): string {
  const pieces = intl.formatToParts(msecs).map(({ type, value }) => {
    if (type === 'hour') return 'H'.repeat(value.length);
    if (type === 'minute' || type === 'second') return type.charAt(0).repeat(2);
    return type === 'timeZoneName' ? 't' : `'${value.replace(/\s/g, ' ').replaceAll("'", '’')}'`;
  });
  // Two quoted texts in a row would read as one with a quote in it.
  return pieces.join('').replaceAll("''", '');
}

function formatsOf(locale: LocaleLike | undefined, long: boolean): [HalfDayFormats, twelveHour: boolean] {
  const resolved = toLocale(locale);
  let found = known.get(resolved);
  if (!found) {
    const intlFor = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
      new Intl.DateTimeFormat([resolved.name, 'en'], {
        hour: 'numeric',
        minute: '2-digit',
        numberingSystem: 'latn',
        timeZone: 'UTC',
        ...options,
      });
    const halves = (intl: Intl.DateTimeFormat): HalfDayFormats => [
      formatAt(intl, NOON * 0.75),
      formatAt(intl, NOON * 1.25),
    ];
    const short = intlFor({});
    const twelveHour = short.resolvedOptions().hour12 ?? false;
    found = { short: halves(short), long: halves(intlFor({ second: '2-digit', timeZoneName: 'short' })), twelveHour };
    known.set(resolved, found);
  }
  return [long ? found.long : found.short, found.twelveHour];
}

/** A time of day as a language writes it: with a zone's name in the long form, which has seconds, else in the short one. */
export function formatLocaleTime(msecs: number, zoneName: string | undefined, locale?: LocaleLike): string {
  const [formats, twelveHour] = formatsOf(locale, zoneName !== undefined);
  const { hour, minute, second } = WTime.fromMSecs(msecs);
  return formatFields(
    { hour: twelveHour ? hour % 12 || 12 : hour, minute, second, zoneName },
    formats[hour < 12 ? 0 : 1],
    'qtime',
  );
}

/** Reads what `formatLocaleTime` writes. */
export function parseLocaleTime(text: string, long: boolean, locale?: LocaleLike): WTime {
  const [formats, twelveHour] = formatsOf(locale, long);
  for (const [half, format] of formats.entries()) {
    const fields = parseFields(text.replace(/\s/g, ' '), format, 'qtime');
    if (!fields) continue;
    const { hour = 0 } = fields;
    if (!twelveHour) return timeOfFields(fields);
    if (hour >= 1 && hour <= 12) return timeOfFields({ ...fields, hour: (hour % 12) + half * 12 });
  }
  return timeOfFields(undefined);
}
