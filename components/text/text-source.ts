import type { WLocale } from '../../lib/core/locale.js';
import type { MessageKey } from '../../lib/core/message-key.js';
import { WString, type WStringArgument } from '../../lib/core/string.js';

/** Where the text of a WText or WTemplate comes from: a message, or a value. */
export type TextSource = {
  /** The values for `{1}`, `{2}`, …. They are always shown as text. */
  args?: readonly WStringArgument[];
} & (
  | {
      /** The id of the message to show. */
      message: MessageKey;
      /** The amount that picks the message's plural case. Without `args`, it also fills `{1}`. */
      count?: number;
      text?: never;
    }
  | {
      /** The text to show, in place of a message. */
      text: string | WString;
      message?: never;
      count?: never;
    }
);

/** The XHTML of a source with its placeholders still in place, and the text for each of them. */
export function resolveSource(
  source: TextSource,
  locale: WLocale,
  stringIsXhtml: boolean,
): { xhtml: string; values: string[] } {
  const { message, count, text = '', args = [] } = source;
  const literal = typeof text === 'string' ? new WString(text) : text;
  const string = (message === undefined ? literal : WString.fromJSON({ key: message, count })).arg(...args);
  const isMarkup = stringIsXhtml && message === undefined && typeof text === 'string';
  return { xhtml: isMarkup ? text : string.pattern(locale), values: string.argumentTexts(locale) };
}
