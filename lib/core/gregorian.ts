/** The milliseconds in a day without a change of clocks. */
export const MSECS_PER_DAY = 86_400_000;

/** The Julian day of 1 January 1970. */
export const EPOCH_JULIAN_DAY = 2_440_588;

/** The Julian day of 1 March of the year 0. Counting from March puts the leap day at the end of the year. */
const FIRST_MARCH = 1_721_120;

/** Whether February has 29 days in this year. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The number of days in a month, 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether a number is whole and within the bounds. */
export function isWholeBetween(value: number, lowest: number, highest: number): boolean {
  return Number.isInteger(value) && value >= lowest && value <= highest;
}

function daysBeforeMarchOf(year: number): number {
  return 365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function daysBeforeMonth(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5);
}

/** The Julian day of a day of the proleptic Gregorian calendar, which has a year 0. */
export function julianDayOf(year: number, month: number, day: number): number {
  return FIRST_MARCH + daysBeforeMarchOf(month > 2 ? year : year - 1) + daysBeforeMonth((month + 9) % 12) + day - 1;
}

/** The year, month and day of a Julian day. */
export function calendarDayOf(julianDay: number): [year: number, month: number, day: number] {
  const days = julianDay - FIRST_MARCH;
  const estimate = Math.floor((days + 2) / 365.2425);
  const year = daysBeforeMarchOf(estimate) > days ? estimate - 1 : estimate;
  const dayOfYear = days - daysBeforeMarchOf(year);
  const monthsSinceMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  return [month > 2 ? year : year + 1, month, dayOfYear - daysBeforeMonth(monthsSinceMarch) + 1];
}

/** The remainder that is never negative. */
export function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** The day of the week, from Monday (1) to Sunday (7). */
export function weekdayOf(year: number, month: number, day: number): number {
  return wrap(julianDayOf(year, month, day), 7) + 1;
}
