import type { MessageKey } from '../message-key.js';
import type { WString } from '../string.js';
import { messageOf } from './validator.js';

/** The bounds of a validator, and its messages for a value outside them. */
export interface Range<Value> {
  bottom: Value | undefined;
  top: Value | undefined;
  tooLowText: WString | string | undefined;
  tooHighText: WString | string | undefined;
  keys: readonly [tooLow: MessageKey, tooHigh: MessageKey, outside: MessageKey];
  show: (bound: Value) => string | number;
}

/** Throws if no value could be within the bounds. Dates and times count by their number. */
export function requireRange(validator: string, bottom: unknown, top: unknown): void {
  if (Number(bottom ?? -Infinity) <= Number(top ?? Infinity)) return;
  throw new RangeError(`${validator}: nothing lies between ${bottom} and ${top}. Give the lower bound first.`);
}

/** What is wrong with a value outside the bounds, or undefined. An application's own text gets both bounds, as in Wt. */
export function rangeProblem<Value>(value: Value, range: Range<Value>): WString | undefined {
  const { bottom, top, keys, show } = range;
  const tooLow = bottom !== undefined && Number(value) < Number(bottom);
  if (!tooLow && !(top !== undefined && Number(value) > Number(top))) return undefined;

  const custom = tooLow ? range.tooLowText : range.tooHighText;
  const [lowest = '', highest = ''] = [bottom, top].map((bound) => (bound === undefined ? '' : show(bound)));
  if (custom !== undefined || (lowest !== '' && highest !== '')) return messageOf(custom, keys[2], lowest, highest);
  return tooLow ? messageOf(custom, keys[0], lowest) : messageOf(custom, keys[1], highest);
}
