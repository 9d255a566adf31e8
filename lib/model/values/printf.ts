import { conventionsOf } from '../../core/locale-conventions.js';
import type { LocaleLike } from '../../core/locale.js';

/** A width or precision has at most two digits, which bounds the length of the result. */
const CONVERSION = /%(?:%|([-+ 0#']{0,6})(\d{0,2})(?:\.(\d{0,2}))?(?:hh|ll|[hlLjzt])?([diufFeEgGxXos]))/g;

const withLongExponent = (text: string): string => text.replace(/e([+-])(\d)$/, 'e$10$2');

function fixed(size: number | bigint, decimals: number): string {
  // From 1e21 on, toFixed gives an exponent.
  if (typeof size === 'number' && size < 1e21) return size.toFixed(decimals);
  return BigInt(size).toString() + (decimals > 0 ? `.${'0'.repeat(decimals)}` : '');
}

function general(size: number, significant: number, keepsZeros: boolean): string {
  const scientific = size.toExponential(significant - 1);
  const exponent = Number(scientific.split('e')[1]);
  const isPlain = exponent >= -4 && exponent < significant;
  const text = isPlain ? fixed(size, Math.min(100, significant - 1 - exponent)) : withLongExponent(scientific);
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(e.*)?$/, '$1');
}

function digitsOf(size: number | bigint, conversion: string, precision: number | undefined, flags: string): string {
  if (typeof size === 'number' && !Number.isFinite(size)) return Number.isNaN(size) ? 'nan' : 'inf';
  if (conversion === 's') return String(size);
  if (conversion === 'f') return fixed(size, precision ?? 6);
  if (conversion === 'e') return withLongExponent(Number(size).toExponential(precision ?? 6));
  if (conversion === 'g') return general(Number(size), Math.max(1, precision ?? 6), flags.includes('#'));
  const radix = conversion === 'x' ? 16 : conversion === 'o' ? 8 : 10;
  return BigInt(typeof size === 'number' ? Math.round(size) : size)
    .toString(radix)
    .padStart(precision ?? 0, '0');
}

/** Writes a number by a C format such as `%.2f` or `€ %'d`, with the locale's decimal point and, after `'`, its groups. */
export function printf(format: string, value: number | bigint, locale?: LocaleLike): string {
  return format.replace(CONVERSION, (_, flags = '', width = '', precision?: string, letter?: string) => {
    if (letter === undefined) return '%';
    const conversion = letter.toLowerCase();
    const size = value < 0 ? -value : value;
    let digits = digitsOf(size, conversion, precision === undefined ? undefined : Number(precision), flags);
    const { decimalPoint, groupSeparator } = conventionsOf(locale);
    digits = digits.replace('.', decimalPoint);
    if (flags.includes("'") && !'xo'.includes(conversion)) {
      digits = digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, groupSeparator));
    }

    // A value that rounds to zero shows no minus.
    const isNegative = value < 0 && /[1-9a-f]/.test(conversion === 'x' ? digits : digits.replace(/e.*/, ''));
    const sign = isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
    const prefix = sign + (flags.includes('#') ? ({ x: '0x', o: '0' }[conversion] ?? '') : '');
    const padded = flags.includes('-')
      ? (prefix + digits).padEnd(Number(width))
      : flags.includes('0') && Number.isFinite(Number(value))
        ? prefix + digits.padStart(Number(width) - prefix.length, '0')
        : (prefix + digits).padStart(Number(width));
    return letter === conversion ? padded : padded.toUpperCase();
  });
}
