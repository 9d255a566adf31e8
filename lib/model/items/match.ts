import type { LocaleLike } from '../../core/locale.js';
import { asString } from '../values/as-string.js';
import { sameValue } from '../values/cell-value.js';
import type { WAbstractItemModel } from './abstract-item-model.js';
import type { WModelIndex } from './model-index.js';
import type { ItemDataRole } from './roles.js';

/** How `match` compares. */
export interface MatchFlags {
  /**
   * `'exactly'` wants the same type and value. The others compare text: `'startsWith'` is the default, and
   * `'regExp'` and `'wildCard'` (with `*` and `?`) must match the whole text.
   */
  type?: 'exactly' | 'stringExactly' | 'startsWith' | 'endsWith' | 'contains' | 'regExp' | 'wildCard';
  /** Whether capitals count in a comparison of text. Off by default. */
  caseSensitive?: boolean;
  /** Whether the search goes on from the first row after the last. On by default. */
  wrap?: boolean;
  /** The language in which values become text. */
  locale?: LocaleLike;
}

/** Goes back only to the last star, so the time is at most the product of the two lengths. */
function matchesWildCard(text: string[], pattern: string[]): boolean {
  let at = 0;
  let star = -1;
  let starText = 0;
  for (let position = 0; position < text.length;) {
    if (pattern[at] === '*') [star, starText] = [at++, position];
    else if (pattern[at] === '?' || pattern[at] === text[position]) [at, position] = [at + 1, position + 1];
    else if (star >= 0) [at, position] = [star + 1, ++starText];
    else return false;
  }
  return pattern.slice(at).every((character) => character === '*');
}

function matcher(
  value: unknown,
  { type = 'startsWith', caseSensitive, locale }: MatchFlags,
): (cell: unknown) => boolean {
  if (type === 'exactly') return (cell) => sameValue(cell, value);
  const plain = (cell: unknown): string => asString(cell, undefined, locale);
  if (type === 'regExp') {
    const [source, flags] = value instanceof RegExp ? [value.source, value.flags] : [plain(value), ''];
    const pattern = new RegExp(`^(?:${source})$`, flags.replace(/[gimy]/g, '') + (caseSensitive ? '' : 'i'));
    return (cell) => pattern.test(plain(cell));
  }
  const text = caseSensitive ? plain : (cell: unknown): string => plain(cell).toLowerCase();
  const wanted = text(value);
  switch (type) {
    case 'stringExactly':
      return (cell) => text(cell) === wanted;
    case 'startsWith':
      return (cell) => text(cell).startsWith(wanted);
    case 'endsWith':
      return (cell) => text(cell).endsWith(wanted);
    case 'contains':
      return (cell) => text(cell).includes(wanted);
    case 'wildCard':
      return (cell) => matchesWildCard([...text(cell)], [...wanted]);
    default:
      throw new RangeError(`match: "${String(type)}" is no match type. Use one such as "exactly" or "startsWith".`);
  }
}

/** The default `match` of a model. */
export function matchRows(
  model: WAbstractItemModel,
  start: WModelIndex,
  role: ItemDataRole,
  value: unknown,
  hits: number,
  flags: MatchFlags,
): WModelIndex[] {
  const found: WModelIndex[] = [];
  if (!start.isValid()) return found;
  const matches = matcher(value, flags);
  const parent = start.parent();
  const rowCount = model.rowCount(parent);
  const steps = (flags.wrap ?? true) ? rowCount : rowCount - start.row;
  for (let step = 0; step < steps && found.length !== hits; step++) {
    const row = (start.row + step) % rowCount;
    if (matches(model.dataAt(row, start.column, role, parent))) found.push(model.index(row, start.column, parent));
  }
  return found;
}
