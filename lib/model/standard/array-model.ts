import type { LocaleLike } from '../../core/locale.js';
import { WAbstractTableModel } from '../items/abstract-table-model.js';
import { canInsert, canRemove, WModelIndex } from '../items/model-index.js';
import { fromRawIndexById, toRawIndexById } from '../items/raw-index.js';
import type { SortOrder } from '../items/roles.js';
import { sortedRows } from '../query/sort-rows.js';
import { finish } from '../query/work.js';

/** What the models over an array share: a row is an element. */
export abstract class ArrayModel<Row> extends WAbstractTableModel {
  #rows: Row[];

  constructor(rows: Iterable<Row>) {
    super();
    this.#rows = [...rows];
  }

  override rowCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : this.#rows.length;
  }

  /** The element of a row. */
  at(row: number): Row | undefined {
    return this.#rows[row];
  }

  /** The elements in their present order, in a new array. */
  toArray(): Row[] {
    return [...this.#rows];
  }

  /** Replaces all elements, which resets the model. */
  assign(rows: Iterable<Row>): void {
    this.#rows = [...rows];
    this.reset();
  }

  /** Replaces the element of a row, and returns whether that row exists. */
  replace(row: number, element: Row): boolean {
    if (!this.hasIndex(row, 0)) return false;
    this.#rows[row] = element;
    this.dataChanged.emit(this.index(row, 0), this.index(row, this.columnCount() - 1));
    return true;
  }

  /** Inserts elements before `row`, and returns whether it did. */
  insert(row: number, elements: readonly Row[]): boolean {
    if (!canInsert(row, elements.length, this.#rows.length)) return false;
    this.beginInsertRows(WModelIndex.root, row, row + elements.length - 1);
    const after = this.#rows.splice(row);
    for (const element of [...elements, ...after]) this.#rows.push(element);
    this.endInsertRows();
    return true;
  }

  /** Adds an element at the end. */
  append(element: Row): void {
    this.insert(this.#rows.length, [element]);
  }

  override removeRows(row: number, count: number, parent = WModelIndex.root): boolean {
    if (!canRemove(row, count, this.rowCount(parent))) return false;
    this.beginRemoveRows(parent, row, row + count - 1);
    this.#rows.splice(row, count);
    this.endRemoveRows();
    return true;
  }

  /** Sorts the rows. Equal rows keep their order, text follows `locale`, and empty cells come last. */
  override sort(column: number, order: SortOrder = 'ascending', locale?: LocaleLike): void {
    this.reorderRows((moved) => {
      const rows = this.#rows;
      const sorted = finish(sortedRows(rows.length, [{ order, valueAt: (row) => this.dataAt(row, column) }], locale));
      // Each entry of `sorted` is a row that exists.
      this.#rows = Array.from(sorted, (row) => rows[row] as Row);
      moved(WModelIndex.root, sorted);
    });
  }

  override toRawIndex(index: WModelIndex): unknown {
    return toRawIndexById(this, index);
  }

  override fromRawIndex(rawIndex: unknown): WModelIndex {
    return fromRawIndexById(this, rawIndex);
  }
}
