import { brand } from '../brand.js';
import type { LocaleLike } from '../locale.js';
import { formatNumber, parseInteger, parseNumber } from '../number-text.js';
import type { WString } from '../string.js';
import { rangeProblem, requireRange } from './range.js';
import { messageOf, WValidator, type WValidatorOptions } from './validator.js';

/** The options of `WIntValidator` and `WDoubleValidator`. */
export interface WNumberValidatorOptions extends WValidatorOptions {
  /** The smallest number allowed. */
  bottom?: number;
  /** The largest number allowed. */
  top?: number;
  /** The message for text that is not such a number. */
  invalidNotANumberText?: WString | string;
  /** The message for a number that is too small; `{1}` is `bottom` and `{2}` is `top`. */
  invalidTooSmallText?: WString | string;
  /** The message for a number that is too large; `{1}` is `bottom` and `{2}` is `top`. */
  invalidTooLargeText?: WString | string;
}

function boundsProblem(
  value: number,
  name: 'WIntValidator' | 'WDoubleValidator',
  { bottom, top, invalidTooSmallText, invalidTooLargeText }: WNumberValidatorOptions,
  locale: LocaleLike | undefined,
): WString | undefined {
  return rangeProblem(value, {
    bottom: bottom === -Infinity ? undefined : bottom,
    top: top === Infinity ? undefined : top,
    tooLowText: invalidTooSmallText,
    tooHighText: invalidTooLargeText,
    keys: [`Wt.${name}.TooSmall`, `Wt.${name}.TooLarge`, `Wt.${name}.BadRange`],
    show: (bound) => formatNumber(bound, locale),
  });
}

/** Accepts a whole number within bounds. */
export class WIntValidator extends WValidator<WNumberValidatorOptions> {
  static {
    brand(this, 'WIntValidator');
  }

  constructor(options: WNumberValidatorOptions = {}) {
    super(options);
    requireRange('WIntValidator', options.bottom, options.top);
  }

  /** The number in the input, whatever the bounds; null if there is none, or if JavaScript cannot hold it exactly. */
  parse(input: string, locale?: LocaleLike): number | null {
    const value = parseInteger(input, locale);
    return Number.isNaN(value) ? null : value;
  }

  protected override check(input: string, locale?: LocaleLike): WString | undefined {
    const value = this.parse(input, locale);
    if (value === null) return messageOf(this.options.invalidNotANumberText, 'Wt.WIntValidator.NotAnInteger');
    return boundsProblem(value, 'WIntValidator', this.options, locale);
  }
}

/** Accepts a number within bounds, written with the locale's decimal point. */
export class WDoubleValidator extends WValidator<WNumberValidatorOptions> {
  static {
    brand(this, 'WDoubleValidator');
  }

  constructor(options: WNumberValidatorOptions = {}) {
    super(options);
    requireRange('WDoubleValidator', options.bottom, options.top);
  }

  /** The number in the input, whatever the bounds; null if there is none. */
  parse(input: string, locale?: LocaleLike): number | null {
    const value = parseNumber(input, locale);
    return Number.isNaN(value) ? null : value;
  }

  protected override check(input: string, locale?: LocaleLike): WString | undefined {
    const value = this.parse(input, locale);
    if (value === null) return messageOf(this.options.invalidNotANumberText, 'Wt.WDoubleValidator.NotANumber');
    return boundsProblem(value, 'WDoubleValidator', this.options, locale);
  }
}
