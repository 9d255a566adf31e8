import type { LocaleLike } from '../../core/locale.js';
import type { WAbstractItemModel } from '../items/abstract-item-model.js';
import type { WColumn } from '../items/columns.js';
import type { WModelIndex } from '../items/model-index.js';
import type { ItemDataRole } from '../items/roles.js';
import { foldedTextReader, searchWords, valueTest } from './filter-rows.js';
import type { WModelQuery } from './query.js';
import { allRows, sortedRows, type SortColumn } from './sort-rows.js';
import { inSteps, type Work } from './work.js';

/** What a proxy adds to a query. */
export interface PlanOptions {
  locale?: LocaleLike | undefined;
  sortRole?: ItemDataRole;
  /** One more condition on each row. */
  accepts?: ((row: number, parent: WModelIndex) => boolean) | undefined;
}

/**
 * A query made ready for one model. Proxies and in-memory sources both use it, so they agree on every row. In a tree a
 * row is kept if it or a row under it passes, and a search also counts the words in the rows above.
 */
export class QueryPlan {
  readonly #model: WAbstractItemModel;
  readonly #columns: readonly WColumn[];
  readonly #options: PlanOptions;
  readonly #sort;
  readonly #tests;
  readonly #words: readonly string[];
  readonly #searched;

  /** The query must suit the columns. */
  constructor(model: WAbstractItemModel, columns: readonly WColumn[], query: WModelQuery, options: PlanOptions) {
    this.#model = model;
    this.#columns = columns;
    this.#options = options;
    const { locale } = options;
    this.#sort = query.sort.map(({ column, order }) => ({
      column: columns.findIndex(({ id }) => id === column),
      order,
    }));
    this.#tests = columns.flatMap((described, column) =>
      query.filters
        .filter((filter) => filter.column === described.id)
        .map((filter) => ({ column, test: valueTest(filter, described, locale) })),
    );
    this.#words = searchWords(query.search);
    this.#searched = columns.flatMap((described, column) =>
      described.searchable && this.isSearching ? [{ column, textOf: foldedTextReader(described, locale) }] : [],
    );
  }

  get isSorting(): boolean {
    return this.#sort.length > 0;
  }

  get isSearching(): boolean {
    return this.#words.length > 0;
  }

  get isFiltering(): boolean {
    return this.#tests.length > 0 || this.isSearching || this.#options.accepts !== undefined;
  }

  /** Whether a change in these columns can change the order. */
  sortsBy(first: number, last: number): boolean {
    return this.#sort.some(({ column }) => column >= first && column <= last);
  }

  /** The columns that the rows under a parent are sorted by. */
  sortColumns(parent: WModelIndex): SortColumn[] {
    const { sortRole = 'display' } = this.#options;
    return this.#sort.map(({ column, order }) => ({
      order,
      valueAt: (row) => this.#valueAt(row, column, parent, sortRole),
    }));
  }

  /** Gives whether a row under this parent is kept. */
  rowTest(parent: WModelIndex): (row: number) => boolean {
    if (!this.isFiltering) return () => true;
    let words = this.#words;
    for (let above = parent; above.isValid(); above = above.parent()) {
      words = this.#missingWords(words, above.row, above.parent());
    }
    return (row) => this.#keeps(row, parent, words);
  }

  /** The rows that are kept under a parent, in order. */
  *rows(parent: WModelIndex): Work<Uint32Array> {
    let rows = allRows(this.#model.rowCount(parent));
    if (this.isFiltering) {
      const keeps = this.rowTest(parent);
      let kept = 0;
      yield* inSteps(rows.length, (start, end) => {
        for (let row = start; row < end; row++) if (keeps(row)) rows[kept++] = row;
      });
      rows = rows.slice(0, kept);
    }
    return yield* this.sorted(rows, parent);
  }

  /** Sorts some rows under a parent, given in rising order. The array is used up. */
  sorted(rows: Uint32Array, parent: WModelIndex): Work<Uint32Array> {
    const isByValue = !parent.isValid() && (this.#options.sortRole ?? 'display') === 'display';
    const columns = this.sortColumns(parent).map((sortColumn, position) => ({
      ...sortColumn,
      numbers: isByValue ? this.#model.numericColumn(this.#sort[position]?.column ?? -1) : undefined,
    }));
    return sortedRows(rows, columns, this.#options.locale);
  }

  /** A column of check boxes has their state as its value. */
  #valueAt(row: number, column: number, parent: WModelIndex, role: ItemDataRole = 'display'): unknown {
    const value = this.#model.dataAt(row, column, role, parent);
    if (value != null || this.#columns[column]?.type !== 'boolean') return value;
    return this.#model.dataAt(row, column, 'checked', parent);
  }

  #missingWords(words: readonly string[], row: number, parent: WModelIndex): readonly string[] {
    let missing = words;
    for (const { column, textOf } of this.#searched) {
      if (missing.length === 0) break;
      const text = textOf(this.#valueAt(row, column, parent));
      if (missing.some((word) => text.includes(word))) missing = missing.filter((word) => !text.includes(word));
    }
    return missing;
  }

  #keeps(row: number, parent: WModelIndex, words: readonly string[]): boolean {
    const passes =
      this.#tests.every(({ column, test }) => test(this.#valueAt(row, column, parent))) &&
      (this.#options.accepts?.(row, parent) ?? true);
    if (passes && words.length === 0) return true;
    const index = this.#model.index(row, 0, parent);
    const childCount = index.isValid() && this.#model.hasChildren(index) ? this.#model.rowCount(index) : 0;
    if (!passes && childCount === 0) return false;
    const missing = this.#missingWords(words, row, parent);
    if (passes && missing.length === 0) return true;
    for (let child = 0; child < childCount; child++) if (this.#keeps(child, index, missing)) return true;
    return false;
  }
}
