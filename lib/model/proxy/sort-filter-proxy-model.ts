import type { LocaleLike } from '../../core/locale.js';
import type { Signal } from '../../core/signal.js';
import type { WAbstractItemModel } from '../items/abstract-item-model.js';
import { describeColumns, type WColumn } from '../items/columns.js';
import { isWithin, WModelIndex } from '../items/model-index.js';
import type { ModelSpan } from '../items/model-signals.js';
import type { ItemDataRole, SortOrder } from '../items/roles.js';
import { QueryPlan } from '../query/query-plan.js';
import {
  completeQuery,
  EMPTY_QUERY,
  filterKey,
  queryKey,
  queryProblem,
  usableQuery,
  type WModelQuery,
} from '../query/query.js';
import { asString } from '../values/as-string.js';
import { WAbstractProxyModel } from './abstract-proxy-model.js';
import { MappedRows, type MappingSignals, type ShapeChange } from './mapped-rows.js';
import { RowMapping } from './row-mapping.js';

/**
 * Shows a model, flat or a tree, sorted and filtered, and leaves that model as it is. It follows every change there.
 * Until it is given something to do, it costs nothing for any number of rows.
 */
export class WSortFilterProxyModel extends WAbstractProxyModel {
  #query = EMPTY_QUERY;
  #locale: LocaleLike | undefined;
  #sortRole: ItemDataRole = 'display';
  #filterRole: ItemDataRole = 'display';
  #filterKeyColumn = 0;
  #filterRegExp: RegExp | undefined;
  #isDynamic = true;
  /** While the source is edited in bulk. */
  #isWaiting = false;
  /** The source's columns as they were last described. */
  #columns: WColumn[] = [];
  /** Made on first need, so that several settings in a row cost one sort. */
  #rows: MappedRows | undefined;
  #disconnects: (() => void)[] = [];

  /** `locale` is the language that text is sorted in. */
  constructor(source?: WAbstractItemModel, locale?: LocaleLike) {
    super();
    this.#locale = locale;
    if (source) this.setSourceModel(source);
  }

  /** Shows another model. The source holds on to its proxies, so give none when a proxy is no longer needed. */
  override setSourceModel(model: WAbstractItemModel | undefined): void {
    super.setSourceModel(model);
    for (const disconnect of this.#disconnects) disconnect();
    this.#disconnects = model ? this.#follow(model) : [];
    this.#restart();
  }

  /** The present sort, filters and search. */
  query(): WModelQuery {
    return this.#query;
  }

  /** Replaces the sort, filters and search. It throws if the source's columns cannot answer them. */
  setQuery(query: Partial<WModelQuery>): void {
    const next = completeQuery(query);
    const source = this.sourceModel();
    const problem = source && queryProblem(next, describeColumns(source));
    if (problem) throw new RangeError(`WSortFilterProxyModel.setQuery: ${problem}`);
    if (queryKey(next) === queryKey(this.#query)) this.#query = next;
    else this.#relayout(filterKey(next) === filterKey(this.#query), () => (this.#query = next));
  }

  /** Sorts by one column. Column -1 gives the source's order back. */
  override sort(column: number, order: SortOrder = 'ascending'): void {
    const source = this.sourceModel();
    const id = source && describeColumns(source)[column]?.id;
    this.#relayout(
      true,
      () => (this.#query = { ...this.#query, sort: id === undefined ? [] : [{ column: id, order }] }),
    );
  }

  /** Sets the language that text is sorted in. */
  setLocale(locale: LocaleLike): void {
    if (locale !== this.#locale) this.#relayout(false, () => (this.#locale = locale));
  }

  /** Sets the role that the sort compares, which is `'display'` at first. */
  setSortRole(role: ItemDataRole): void {
    this.#relayout(true, () => (this.#sortRole = role));
  }

  /** Keeps only the rows in whose key column this expression finds a match. Use `^` and `$` to ask for the whole text. */
  setFilterRegExp(pattern: RegExp | undefined): void {
    // A global or sticky expression remembers where it stopped, and would skip rows.
    const stateless = pattern && new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));
    this.#relayout(false, () => (this.#filterRegExp = stateless));
  }

  /** Sets the column that the expression is tried on, which is 0 at first. */
  setFilterKeyColumn(column: number): void {
    this.#relayout(false, () => (this.#filterKeyColumn = column));
  }

  /** Sets the role that the expression is tried on, which is `'display'` at first. */
  setFilterRole(role: ItemDataRole): void {
    this.#relayout(false, () => (this.#filterRole = role));
  }

  /** Turned off, edited rows stay where they are and new rows are all shown, until `invalidate`. It is on at first. */
  setDynamicSortFilter(enabled: boolean): void {
    this.#isDynamic = enabled;
    if (enabled) this.invalidate();
  }

  /** Sorts and filters anew. Call it when what `filterAcceptRow` depends on has changed. */
  invalidate(): void {
    this.#relayout(false, () => undefined);
  }

  override rowCount(parent = WModelIndex.root): number {
    return this.#under(parent)?.rowCount ?? 0;
  }

  override columnCount(parent = WModelIndex.root): number {
    return this.#under(parent)?.columnCount ?? 0;
  }

  override hasChildren(index = WModelIndex.root): boolean {
    if (!this.sourceModel()?.hasChildren(this.mapToSource(index))) return false;
    return !this.#mapped()?.plan.isFiltering || this.canFetchMore(index) || super.hasChildren(index);
  }

  override index(row: number, column: number, parent = WModelIndex.root): WModelIndex {
    const mapping = this.#under(parent);
    const exists = mapping && isWithin(row, mapping.rowCount) && isWithin(column, mapping.columnCount);
    return exists ? this.createIndex(row, column, mapping) : WModelIndex.root;
  }

  override parent({ internalPointer }: WModelIndex): WModelIndex {
    return internalPointer instanceof RowMapping ? this.#parentOf(internalPointer) : WModelIndex.root;
  }

  override mapToSource({ model, row, column, internalPointer: mapping }: WModelIndex): WModelIndex {
    const rows = this.#mapped();
    if (!rows || model !== this || !(mapping instanceof RowMapping)) return WModelIndex.root;
    return rows.source.index(mapping.toSource(row), column, rows.sourceParentOf(mapping));
  }

  override mapFromSource(sourceIndex: WModelIndex): WModelIndex {
    const isOfSource = sourceIndex.isValid() && sourceIndex.model === this.sourceModel();
    const mapping = isOfSource ? this.#mapped()?.under(sourceIndex.parent()) : undefined;
    const row = mapping?.fromSource(sourceIndex.row) ?? -1;
    return row < 0 ? WModelIndex.root : this.createIndex(row, sourceIndex.column, mapping);
  }

  /** Whether a row of the source passes, besides the query. By default, whether it matches the expression. */
  protected filterAcceptRow(sourceRow: number, sourceParent: WModelIndex): boolean {
    const value = this.sourceModel()?.dataAt(sourceRow, this.#filterKeyColumn, this.#filterRole, sourceParent);
    return this.#filterRegExp?.test(asString(value, undefined, this.#locale)) ?? true;
  }

  #mapped(): MappedRows | undefined {
    const source = this.sourceModel();
    if (this.#rows || !source) return this.#rows;
    const hasOwnFilter = this.#filterRegExp ?? this.filterAcceptRow !== WSortFilterProxyModel.prototype.filterAcceptRow;
    const accepts = hasOwnFilter ? this.filterAcceptRow.bind(this) : undefined;
    const locale = this.#locale;
    this.#columns = describeColumns(source);
    // The program may sort by a column that visitors cannot.
    const query = usableQuery(
      this.#query,
      this.#columns.map((column) => ({ ...column, sortable: true })),
    );
    const plan = new QueryPlan(source, this.#columns, query, { locale, sortRole: this.#sortRole, accepts });
    return (this.#rows = new MappedRows(source, plan, locale, this.#mappingSignals()));
  }

  #under(parent: WModelIndex): RowMapping | undefined {
    const rows = this.#mapped();
    const sourceParent = this.mapToSource(parent);
    if (!rows || parent.isValid() !== sourceParent.isValid()) return undefined;
    // Leaves get no mapping, or scrolling through a table would make one for each row.
    const isBare = parent.isValid() && rows.source.columnCount(sourceParent) + rows.source.rowCount(sourceParent) === 0;
    return isBare ? rows.existing(sourceParent) : rows.under(sourceParent);
  }

  #parentOf({ parent, sourceRow, sourceColumn }: RowMapping): WModelIndex {
    return parent ? this.createIndex(parent.fromSource(sourceRow), sourceColumn, parent) : WModelIndex.root;
  }

  #restart(): void {
    this.#rows = undefined;
    this.reset();
  }

  #relayout(isSortOnly: boolean, change: () => void): void {
    // While it is not dynamic, rows may be shown that a fresh start leaves out.
    this.#mappingSignals().layout(isSortOnly && this.#isDynamic ? 'sort' : undefined, () => {
      change();
      this.#rows = undefined;
    });
  }

  #mappingSignals(): MappingSignals {
    return {
      begin: (change, mapping, first, last) => {
        this[`begin${change}`](this.#parentOf(mapping), first, last);
        return () => this[`end${change}`]();
      },
      layout: (hint, apply) => {
        this.layoutAboutToBeChanged.emit(hint);
        apply();
        this.layoutChanged.emit(hint);
      },
    };
  }

  #follow(source: WAbstractItemModel): (() => void)[] {
    const endings: (() => void)[] = [];
    const followShape = (change: ShapeChange, before: Signal<ModelSpan>, after: Signal<ModelSpan>): (() => void)[] => [
      before.connect((...span) =>
        endings.push(this.#mapped()?.follow(change, ...span, this.#isDynamic) ?? (() => undefined)),
      ),
      after.connect((...span) => {
        endings.pop()?.();
        if (change.endsWith('Columns')) this.#columnsMoved(source, change === 'InsertColumns' ? 1 : -1, ...span);
      }),
    ];
    return [
      ...followShape('InsertRows', source.rowsAboutToBeInserted, source.rowsInserted),
      ...followShape('RemoveRows', source.rowsAboutToBeRemoved, source.rowsRemoved),
      ...followShape('InsertColumns', source.columnsAboutToBeInserted, source.columnsInserted),
      ...followShape('RemoveColumns', source.columnsAboutToBeRemoved, source.columnsRemoved),
      source.dataChanged.connect((topLeft, bottomRight) => this.#dataChanged(topLeft, bottomRight)),
      source.headerDataChanged.connect((orientation, first, last) => {
        if (orientation === 'horizontal') this.headerDataChanged.emit(orientation, first, last);
        else if (this.rowCount() > 0) this.headerDataChanged.emit(orientation, 0, this.rowCount() - 1);
      }),
      source.layoutAboutToBeChanged.connect((hint) =>
        this.layoutAboutToBeChanged.emit(this.#isDynamic ? hint : undefined),
      ),
      source.layoutChanged.connect((hint) => {
        this.#rows = undefined;
        this.layoutChanged.emit(this.#isDynamic ? hint : undefined);
      }),
      source.modelReset.connect(() => this.#restart()),
      source.editingInBulk.connect((hasBegun) => {
        this.#isWaiting = hasBegun;
        const { plan } = this.#rows ?? {};
        if (!hasBegun && this.#isDynamic && (plan?.isSorting || plan?.isFiltering)) this.invalidate();
        this.editingInBulk.emit(hasBegun);
      }),
    ];
  }

  /** The sort and the filters stay on their columns, though ids that are column numbers change. */
  #columnsMoved(source: WAbstractItemModel, sign: number, parent: WModelIndex, first: number, last: number): void {
    const { plan } = this.#rows ?? {};
    if (!plan?.isSorting && !plan?.isFiltering) return;
    if (parent.isValid()) return source.rowCount(parent) > 0 ? this.invalidate() : undefined;
    const moved = (column: number): number =>
      column < first ? column : sign < 0 && column <= last ? -1 : column + sign * (last - first + 1);
    const columns = describeColumns(source);
    const renamed = <Part extends { column: string }>(part: Part): Part[] => {
      const id = columns[moved(this.#columns.findIndex((old) => old.id === part.column))]?.id;
      return id === undefined ? [] : [{ ...part, column: id }];
    };
    this.#relayout(false, () => {
      const { sort, filters, search } = this.#query;
      this.#query = { sort: sort.flatMap(renamed), filters: filters.flatMap(renamed), search };
      if (this.#filterKeyColumn >= this.#columns.length || !this.#filterRegExp) return;
      if (moved(this.#filterKeyColumn) < 0) this.#filterRegExp = undefined;
      else this.#filterKeyColumn = moved(this.#filterKeyColumn);
    });
  }

  #dataChanged({ row: first, column: left }: WModelIndex, bottomRight: WModelIndex): void {
    const { row: last, column: right } = bottomRight;
    const rows = this.#mapped();
    const sourceParent = bottomRight.parent();
    const mapping = rows?.under(sourceParent);
    if (this.#isDynamic && !this.#isWaiting && rows) {
      if (mapping) rows.review(mapping, first, last, rows.plan.sortsBy(left, right));
      if (mapping) rows.reviewDescendants(mapping, first, last);
      rows.reviewAncestors(sourceParent);
    }
    const shown = mapping && this.#rows?.existing(sourceParent) === mapping ? mapping.span(first, last) : undefined;
    if (shown)
      this.dataChanged.emit(this.createIndex(shown[0], left, mapping), this.createIndex(shown[1], right, mapping));
  }
}
