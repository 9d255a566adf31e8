import { toLocale, type LocaleLike, type WLocale } from '../../core/locale.js';
import { asNumber } from './as-number.js';
import { asString } from './as-string.js';
import { isEmptyValue, typeOfValue } from './cell-value.js';

/** A value reduced to what decides its order. Values of different kinds sort by kind. */
export interface Comparable {
  kind: number;
  key: number | bigint | string;
}

const KINDS = { number: 0, date: 1, dateTime: 2, time: 3, boolean: 4, text: 5 };

/** What a value sorts by, or undefined for an empty cell. */
export function comparable(value: unknown, locale?: LocaleLike): Comparable | undefined {
  if (isEmptyValue(value)) return undefined;
  if (typeof value === 'number') return { kind: KINDS.number, key: value };
  if (typeof value === 'bigint')
    return { kind: KINDS.number, key: Number.isSafeInteger(Number(value)) ? Number(value) : value };
  const type = typeOfValue(value);
  const key = type === 'text' ? asString(value, undefined, locale) : asNumber(value);
  return key === '' ? undefined : { kind: KINDS[type], key };
}

const collators = new WeakMap<WLocale, Intl.Collator>();

/** Compares by kind, then by size or, for text, as the language's dictionaries do. */
export function compareComparables(locale?: LocaleLike): (a: Comparable, b: Comparable) => number {
  const resolved = toLocale(locale);
  // English is the fallback, because the machine's own language would differ between server and browser.
  const collator = collators.get(resolved) ?? new Intl.Collator([resolved.name, 'en']);
  collators.set(resolved, collator);
  return (a, b) => {
    if (a.kind !== b.kind) return a.kind - b.kind;
    if (typeof a.key === 'string' && typeof b.key === 'string') return collator.compare(a.key, b.key);
    return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
  };
}
