import { brand } from './brand.js';
import { toLocale, type LocaleLike } from './locale.js';
import type { MessageKey } from './message-key.js';
import { escapeXml, xhtmlToText } from './xml-text.js';

/** What can fill a `{1}`. It is always shown as text. A number is written plainly, without grouping. */
export type WStringArgument = string | number | bigint | WString;

/** A WString as plain data, for the way from server to browser. It has either `text` or `key`. */
export interface WStringJson {
  text?: string;
  key?: string;
  count?: number;
  args?: (string | number | WStringJson)[];
}

/** Replaces each `{1}`, `{2}`, … that has a value, in one pass, so that a value is never expanded itself. */
export function fillPlaceholders(pattern: string, values: readonly string[]): string {
  if (values.length === 0) return pattern;
  return pattern.replace(/\{([1-9]\d*)\}/g, (whole, position: string) => values[Number(position) - 1] ?? whole);
}

/** Text that is literal or a message key, with arguments. It is immutable, and gets its language when it is shown. */
export class WString {
  static {
    brand(this, 'WString');
  }

  #text: string;
  #key: string | undefined;
  #count: number | undefined;
  #args: readonly WStringArgument[] = [];

  /** Literal text. It may hold `{1}`, `{2}`, … for `arg` to fill. */
  constructor(text = '') {
    this.#text = text;
  }

  /** The message with this key. Where a language gives it plural cases, the first number among `args` picks one. */
  static tr(key: MessageKey, ...args: WStringArgument[]): WString {
    return WString.fromJSON({ key }).arg(...args);
  }

  /** The plural case of a message for `n`. Without arguments, `n` fills `{1}`. */
  static trn(key: MessageKey, n: number, ...args: WStringArgument[]): WString {
    return WString.fromJSON({ key, count: n }).arg(...args);
  }

  /** Reads what `toJSON` wrote. */
  static fromJSON({ text, key, count, args = [] }: WStringJson): WString {
    const string = new WString(text);
    string.#key = key;
    string.#count = count;
    string.#args = args.map((arg) => (typeof arg === 'object' ? WString.fromJSON(arg) : arg));
    return string;
  }

  /** The message key, or undefined for literal text. */
  get key(): string | undefined {
    return this.#key;
  }

  /** The values for `{1}`, `{2}`, …. */
  get args(): readonly WStringArgument[] {
    return this.#args.length === 0 && this.#count !== undefined ? [this.#count] : this.#args;
  }

  /** Whether this is literal text and not a key. */
  literal(): boolean {
    return this.#key === undefined;
  }

  /** Whether this is the empty literal. */
  empty(): boolean {
    return this.literal() && this.#text === '';
  }

  /** A copy in which the next placeholders have these values. */
  arg(...values: WStringArgument[]): WString {
    const string = WString.fromJSON({ text: this.#text, key: this.#key, count: this.#count });
    string.#args = [...this.#args, ...values];
    return string;
  }

  /** Whether both have the same text or key, and the same arguments. */
  equals(other: WString): boolean {
    return JSON.stringify(this) === JSON.stringify(other);
  }

  /** The plain text, without a message's markup. An unknown key gives `??key??`. */
  toString(locale?: LocaleLike): string {
    const pattern = this.literal() ? this.#text : xhtmlToText(this.pattern(locale));
    return fillPlaceholders(pattern, this.argumentTexts(locale));
  }

  /** The XHTML: a message's markup as written, with literal text and arguments escaped. */
  toXhtml(locale?: LocaleLike): string {
    return fillPlaceholders(this.pattern(locale), this.argumentTexts(locale).map(escapeXml));
  }

  /** Plain data that `WString.fromJSON` reads. */
  toJSON(): WStringJson {
    const json: WStringJson = this.literal() ? { text: this.#text } : { key: this.#key };
    if (this.#count !== undefined) json.count = this.#count;
    if (this.#args.length > 0) {
      json.args = this.#args.map((arg) =>
        typeof arg === 'object' ? arg.toJSON() : typeof arg === 'bigint' ? String(arg) : arg,
      );
    }
    return json;
  }

  /** @internal The XHTML with its placeholders still in place. */
  pattern(locale?: LocaleLike): string {
    const key = this.#key;
    if (key === undefined) return escapeXml(this.#text);
    const { name, strings } = toLocale(locale);
    const n = this.#count ?? this.#args.find((arg) => typeof arg === 'number');
    const found = n === undefined ? strings?.resolveKey(name, key) : strings?.resolvePluralKey(name, key, n);
    return found ?? `??${escapeXml(key)}??`;
  }

  /** @internal The arguments as plain text. */
  argumentTexts(locale?: LocaleLike): string[] {
    return this.args.map((arg) => (typeof arg === 'object' ? arg.toString(locale) : String(arg)));
  }
}
