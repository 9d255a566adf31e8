import type { LocaleLike } from '../../core/locale.js';
import type { SortOrder } from '../items/roles.js';
import { comparable, compareComparables, type Comparable } from '../values/compare.js';
import { mergeSort } from './merge-sort.js';
import { inSteps, type Work } from './work.js';

/** One column of a sort. */
export interface SortColumn {
  order: SortOrder;
  valueAt: (row: number) => unknown;
  /** The values by row, where they are at hand as numbers, with NaN for an empty cell. */
  numbers?: Float64Array | undefined;
}

const MAX_DISTINCT_TEXTS = 2_000_000;

/** The rows 0 up to `count`. */
export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** Keys for values of any kind: each distinct value is compared only with other distinct values, and gets its rank. */
function* rankKeys(rows: Uint32Array, { valueAt }: SortColumn, keys: Float64Array, locale?: LocaleLike): Work<void> {
  const distinct: Comparable[] = [];
  const known: Map<Comparable['key'], number>[] = [];
  const texts = new Map<string, number>();
  const numberOf = (value: unknown): number => {
    const seen = typeof value === 'string' ? texts.get(value) : undefined;
    if (seen !== undefined) return seen;
    const entry = comparable(value, locale);
    if (!entry) return NaN;
    const numbers = typeof entry.key === 'string' ? texts : (known[entry.kind] ??= new Map());
    if (!numbers.has(entry.key)) numbers.set(entry.key, distinct.push(entry) - 1);
    if (distinct.length > MAX_DISTINCT_TEXTS) {
      throw new RangeError(
        `A column with over ${MAX_DISTINCT_TEXTS} different texts cannot be sorted in memory. Set sortable: false.`,
      );
    }
    return numbers.get(entry.key) ?? NaN;
  };
  yield* inSteps(rows.length, (start, end) => {
    for (let position = start; position < end; position++) keys[position] = numberOf(valueAt(rows[position] ?? 0));
  });

  const compare = compareComparables(locale);
  const sorted = distinct.map((entry, number) => ({ entry, number })).sort((a, b) => compare(a.entry, b.entry));
  const ranks = new Float64Array(sorted.length);
  sorted.forEach(({ entry, number }, position) => {
    const previous = sorted[position - 1];
    ranks[number] = previous && compare(previous.entry, entry) === 0 ? (ranks[previous.number] ?? 0) : position;
  });
  yield* inSteps(rows.length, (start, end) => {
    for (let position = start; position < end; position++) {
      const number = keys[position] ?? NaN;
      if (!Number.isNaN(number)) keys[position] = ranks[number] ?? NaN;
    }
  });
}

/** A number for each of `rows` that sorts as its value does, or NaN for an empty cell. */
function* sortKeys(rows: Uint32Array, column: SortColumn, locale?: LocaleLike): Work<Float64Array> {
  const keys = new Float64Array(rows.length);
  const { numbers, valueAt } = column;
  let kind: number | undefined;
  let needsRanks = false;
  yield* inSteps(rows.length, (start, end) => {
    for (let position = start; position < end && !needsRanks; position++) {
      const row = rows[position] ?? 0;
      if (numbers) {
        keys[position] = numbers[row] ?? NaN;
        continue;
      }
      const entry = comparable(valueAt(row), locale);
      if (!entry) keys[position] = NaN;
      else if (typeof entry.key === 'number' && entry.kind === (kind ??= entry.kind)) keys[position] = entry.key;
      else needsRanks = true;
    }
  });
  if (needsRanks) yield* rankKeys(rows, column, keys, locale);
  return keys;
}

function* sortByColumn(rows: Uint32Array, column: SortColumn, locale?: LocaleLike): Work<Uint32Array> {
  const keys = yield* sortKeys(rows, column, locale);
  const sign = column.order === 'descending' ? -1 : 1;
  const empty: number[] = [];
  let filled = 0;
  yield* inSteps(rows.length, (start, end) => {
    for (let position = start; position < end; position++) {
      const key = keys[position] ?? NaN;
      const row = rows[position] ?? 0;
      if (Number.isNaN(key)) empty.push(row);
      else {
        keys[filled] = sign * key;
        rows[filled++] = row;
      }
    }
  });
  const sorted = (yield* mergeSort({ keys, rows }, filled)).rows;
  sorted.set(empty, filled);
  return sorted;
}

/**
 * Sorts some rows (the array is used up), or all rows up to a count. Equal rows keep their order, and empty cells come
 * last in either direction.
 */
export function* sortedRows(
  rows: Uint32Array | number,
  columns: readonly SortColumn[],
  locale?: LocaleLike,
): Work<Uint32Array> {
  let sorted = typeof rows === 'number' ? allRows(rows) : rows;
  // Each pass is stable, so the column that goes last decides first.
  for (const column of columns.toReversed()) sorted = yield* sortByColumn(sorted, column, locale);
  return sorted;
}

/** Compares two rows as `sortedRows` orders them. Rows that are equal in every column compare by their number. */
export function rowComparator(columns: readonly SortColumn[], locale?: LocaleLike): (a: number, b: number) => number {
  const compare = compareComparables(locale);
  return (a, b) => {
    for (const { valueAt, order } of columns) {
      const first = comparable(valueAt(a), locale);
      const second = comparable(valueAt(b), locale);
      const sign = order === 'descending' ? -1 : 1;
      const difference = first && second ? sign * compare(first, second) : Number(!first) - Number(!second);
      if (difference !== 0) return difference;
    }
    return a - b;
  };
}
