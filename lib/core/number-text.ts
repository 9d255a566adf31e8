import { conventionsOf, toLatinDigits } from './locale-conventions.js';
import type { LocaleLike } from './locale.js';

const MAX_NUMBER_LENGTH = 400;

/**
 * A number as JavaScript writes it, or undefined. Group separators count only between full groups, so that `1,5` is
 * refused in English and never read as 15.
 */
function toPlainNumber(text: string, locale: LocaleLike | undefined): string | undefined {
  if (text.length > MAX_NUMBER_LENGTH || text.includes('_')) return undefined;
  const { decimalPoint, groupSeparator } = conventionsOf(locale);
  const plain = toLatinDigits(text)
    .trim()
    .replace('\u2212', '-')
    .replace('\u066b', decimalPoint)
    .replace(/[\s'’\u066c]/g, '_')
    .replaceAll(groupSeparator, '_')
    .replace(decimalPoint, '.');
  const wellFormed = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:_\d{2,3})*_\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(plain);
  return wellFormed ? plain.replaceAll('_', '') : undefined;
}

/** Reads a finite number as a language writes it; NaN for any other text. */
export function parseNumber(text: string, locale?: LocaleLike): number {
  const value = Number(toPlainNumber(text, locale));
  return Number.isFinite(value) ? value : NaN;
}

/** Reads a whole number that JavaScript holds exactly; else NaN. `1.000` in English is refused, as a likely slip. */
export function parseInteger(text: string, locale?: LocaleLike): number {
  const value = Number(toPlainNumber(text, locale)?.match(/^[+-]?\d+$/)?.[0]);
  return Number.isSafeInteger(value) ? value || 0 : NaN;
}

/** Writes a number with a language's decimal point and no grouping; with `decimals`, with exactly that many. */
export function formatNumber(value: number, locale?: LocaleLike, decimals?: number): string {
  const text = decimals === undefined ? String(value) : value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
  return text.replace('.', conventionsOf(locale).decimalPoint);
}
