import { brand } from '../brand.js';
import type { WString } from '../string.js';
import { rangeProblem, requireRange } from './range.js';
import { messageOf, WValidator, type WValidatorOptions } from './validator.js';

/** The options of `WLengthValidator`. */
export interface WLengthValidatorOptions extends WValidatorOptions {
  /** The fewest characters allowed in input that is not empty. */
  minimumLength?: number;
  /** The most characters allowed. */
  maximumLength?: number;
  /** The message for input that is too short; `{1}` is the minimum and `{2}` the maximum. */
  invalidTooShortText?: WString | string;
  /** The message for input that is too long; `{1}` is the minimum and `{2}` the maximum. */
  invalidTooLongText?: WString | string;
}

/** A browser submits each line break as CR LF, but shows it to scripts as LF. */
function withPlainLineBreaks(input: string): string {
  return input.replaceAll('\r\n', '\n');
}

/** Accepts text with a length within bounds. It counts code points, as SQL does, and a line break as one. */
export class WLengthValidator extends WValidator<WLengthValidatorOptions> {
  static {
    brand(this, 'WLengthValidator');
  }

  constructor(options: WLengthValidatorOptions = {}) {
    super(options);
    requireRange('WLengthValidator', options.minimumLength, options.maximumLength);
  }

  protected override check(input: string): WString | undefined {
    const { minimumLength, maximumLength, invalidTooShortText, invalidTooLongText } = this.options;
    return rangeProblem(withPlainLineBreaks(input).replace(/[\u{10000}-\u{10ffff}]/gu, '.').length, {
      bottom: minimumLength || undefined,
      top: maximumLength === Infinity ? undefined : maximumLength,
      tooLowText: invalidTooShortText,
      tooHighText: invalidTooLongText,
      keys: ['Wt.WLengthValidator.TooShort', 'Wt.WLengthValidator.TooLong', 'Wt.WLengthValidator.BadRange'],
      show: (length) => length,
    });
  }
}

/** The options of `WRegExpValidator`. */
export interface WRegExpValidatorOptions extends WValidatorOptions {
  /** What the whole input must match. */
  regExp: RegExp | string;
  /** The message for input that does not match. */
  invalidNoMatchText?: WString | string;
}

/** Longer input is refused unseen, which bounds the time that a pattern can take. */
const MAX_MATCHED_LENGTH = 10_000;

/** Accepts text that matches a regular expression from its first character to its last. */
export class WRegExpValidator extends WValidator<WRegExpValidatorOptions> {
  static {
    brand(this, 'WRegExpValidator');
  }

  readonly #whole: RegExp;

  constructor(options: WRegExpValidatorOptions) {
    super(options);
    const { source, flags } = new RegExp(options.regExp);
    // Unlike ^ and $, these anchors mean the ends of the input under the m flag too.
    this.#whole = new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[gy]/g, '')}y`);
  }

  protected override check(input: string): WString | undefined {
    this.#whole.lastIndex = 0;
    if (input.length <= MAX_MATCHED_LENGTH && this.#whole.test(withPlainLineBreaks(input))) return undefined;
    return messageOf(this.options.invalidNoMatchText, 'Wt.WRegExpValidator.Invalid');
  }
}
