import { DAY, wallClock, type DateUnit } from './date-ticks.js';
import { dateFormat } from './formats.js';

/** What the values of a date axis are: calendar days, instants, or times of day. */
export type DateKind = 'date' | 'dateTime' | 'time';

/** How a date axis writes its values. */
export interface DateStyle {
  locale: string;
  timeZone: string;
  kind: DateKind;
}

const MINUTE = { hour: 'numeric', minute: '2-digit' } as const;
const SECOND = { ...MINUTE, second: '2-digit' } as const;
const MILLISECOND = { ...SECOND, fractionalSecondDigits: 3 } as const;
const MONTH_DAY = { month: 'short', day: 'numeric' } as const;
const FULL_DAY = { ...MONTH_DAY, year: 'numeric' } as const;

function tickOptions(wall: Date, unit: DateUnit, kind: DateKind, first: boolean): Intl.DateTimeFormatOptions {
  const startsYear = wall.getUTCMonth() === 0;
  switch (unit) {
    case 'year':
      return { year: 'numeric' };
    case 'month':
      return startsYear ? { year: 'numeric' } : first ? { month: 'short', year: 'numeric' } : { month: 'short' };
    case 'week':
    case 'day':
      return first ? FULL_DAY : MONTH_DAY;
    default: {
      if (kind !== 'time' && wall.getTime() % DAY === 0) return MONTH_DAY;
      const time = unit === 'millisecond' ? MILLISECOND : unit === 'second' ? SECOND : MINUTE;
      return first && kind !== 'time' ? { ...MONTH_DAY, ...time } : time;
    }
  }
}

/** Labels for ticks. A tick that starts a year or a day names it; where none does, the first label says where we are. */
export function dateTickLabels(ticks: number[], unit: DateUnit, { locale, timeZone, kind }: DateStyle): string[] {
  const walls = ticks.map((tick) => wallClock(tick, timeZone));
  const countsDays = unit === 'day' || unit === 'week';
  const anchored =
    !countsDays && walls.some((wall) => (unit === 'month' ? wall.getUTCMonth() === 0 : wall.getTime() % DAY === 0));
  return walls.map((wall, index) => {
    const newYear = countsDays && wall.getUTCFullYear() !== walls[index - 1]?.getUTCFullYear();
    const options = tickOptions(wall, unit, kind, newYear || (index === 0 && !anchored));
    return dateFormat(locale, { ...options, timeZone: 'UTC' }).format(wall);
  });
}

/** A value as a tooltip or a table shows it, down to its last field that is not zero. */
export function dateText(value: number, { locale, timeZone, kind }: DateStyle): string {
  const time = value % 1000 !== 0 ? MILLISECOND : value % 60_000 !== 0 ? SECOND : MINUTE;
  const options = kind === 'date' ? FULL_DAY : kind === 'time' ? time : { ...FULL_DAY, ...time };
  return dateFormat(locale, { ...options, timeZone }).format(value);
}
