import type { WAbstractItemModel } from './abstract-item-model.js';
import { lineage, WModelIndex } from './model-index.js';
import type { RowId } from './roles.js';
import { RowSerials } from './row-serials.js';

/** The most rows under one parent that are followed through a model's own layout change, one raw index each. */
const MAX_RAW_INDEXES = 1_000_000;

interface Table {
  serials: RowSerials;
  /** By the parent's step: its serial, and its column after a dot unless that is 0. */
  children: Map<string, Table>;
  /** During a layout change: the raw index of each row, or null where the rows cannot be followed. */
  rawIndexes?: unknown[] | null;
}

const stepOf = (table: Table, { row, column }: WModelIndex): string =>
  column === 0 ? String(table.serials.serialAt(row)) : `${table.serials.serialAt(row)}.${column}`;

/**
 * The default row ids of a model: serials from the top level down, such as `4/0/17`. It follows the model's signals,
 * and only for the parents that somebody has asked about.
 */
export class RowIdentities {
  readonly #model: WAbstractItemModel;
  #root: Table | undefined;
  #layout: 'steady' | 'changing' | 'reported' = 'steady';

  /** It must be made before anything else listens to the model, so that other listeners find it up to date. */
  constructor(model: WAbstractItemModel) {
    this.#model = model;
    model.rowsInserted.connect((parent, first, last) => this.#find(parent)?.serials.insert(first, last - first + 1));
    model.rowsRemoved.connect((parent, first, last) => this.#removed(parent, first, last));
    model.modelReset.connect(() => this.#root && this.#renew(this.#root, WModelIndex.root));
    model.layoutAboutToBeChanged.connect(() => {
      if (this.#layout === 'reported') return;
      this.#layout = 'changing';
      this.#walk(this.#root, WModelIndex.root, (table, parent) => this.#saveRawIndexes(table, parent));
    });
    model.layoutChanged.connect(() => {
      if (this.#layout === 'changing') this.#walk(this.#root, WModelIndex.root, (...at) => this.#restore(...at));
      this.#layout = 'steady';
    });
  }

  idOf(index: WModelIndex): RowId {
    let table = (this.#root ??= this.#newTable(WModelIndex.root));
    let path = '';
    for (const ancestor of lineage(index.parent())) {
      path += `${stepOf(table, ancestor)}/`;
      table = this.#childTable(table, ancestor);
    }
    return path + table.serials.serialAt(index.row);
  }

  indexOf(id: RowId, column: number): WModelIndex {
    if (!/^((0|[1-9]\d*)(\.[1-9]\d*)?\/)*(0|[1-9]\d*)$/.test(id)) return WModelIndex.root;
    let table = (this.#root ??= this.#newTable(WModelIndex.root));
    let parent = WModelIndex.root;
    const steps = id.split('/');
    const serial = Number(steps.pop());
    for (const step of steps) {
      parent = this.#indexAt(table, step, parent);
      if (!parent.isValid() || !this.#model.hasChildren(parent)) return WModelIndex.root;
      table = this.#childTable(table, parent);
    }
    const row = table.serials.rowOf(serial);
    return row < 0 ? WModelIndex.root : this.#model.index(row, column, parent);
  }

  /** Says that the coming layout change will be told through `reordered`, so that no raw indexes are needed. */
  expectReports(): void {
    this.#layout = 'reported';
  }

  reordered(parent: WModelIndex, order: ArrayLike<number>): void {
    this.#find(parent)?.serials.reorder(order);
  }

  #newTable(parent: WModelIndex): Table {
    const table: Table = { serials: new RowSerials(this.#model.rowCount(parent)), children: new Map() };
    if (this.#layout === 'changing') this.#saveRawIndexes(table, parent);
    return table;
  }

  #childTable(table: Table, parent: WModelIndex): Table {
    const step = stepOf(table, parent);
    let child = table.children.get(step);
    if (!child) table.children.set(step, (child = this.#newTable(parent)));
    return child;
  }

  #find(parent: WModelIndex): Table | undefined {
    let table = this.#root;
    if (table) for (const ancestor of lineage(parent)) table = table?.children.get(stepOf(table, ancestor));
    return table;
  }

  #indexAt(table: Table, step: string, parent: WModelIndex): WModelIndex {
    const [serial = NaN, column = 0] = step.split('.').map(Number);
    const row = table.serials.rowOf(serial);
    return row < 0 ? WModelIndex.root : this.#model.index(row, column, parent);
  }

  #walk(table: Table | undefined, parent: WModelIndex, visit: (table: Table, parent: WModelIndex) => void): void {
    if (!table) return;
    visit(table, parent);
    for (const [step, child] of table.children) {
      const index = this.#indexAt(table, step, parent);
      if (index.isValid()) this.#walk(child, index, visit);
      else table.children.delete(step);
    }
  }

  #removed(parent: WModelIndex, first: number, last: number): void {
    const table = this.#find(parent);
    if (!table) return;
    for (let row = first; row <= last && table.children.size > 0; row++) {
      table.children.delete(String(table.serials.serialAt(row)));
    }
    table.serials.remove(first, last - first + 1);
  }

  #renew(table: Table, parent: WModelIndex): void {
    table.serials.renew(this.#model.rowCount(parent));
    table.children.clear();
  }

  #saveRawIndexes(table: Table, parent: WModelIndex): void {
    const rawIndex = (row: number): unknown => this.#model.toRawIndex(this.#model.index(row, 0, parent));
    const length = table.serials.count;
    const followable = length > 0 && length <= MAX_RAW_INDEXES && rawIndex(0) != null;
    table.rawIndexes = followable ? Array.from({ length }, (_, row) => rawIndex(row)) : null;
  }

  #restore(table: Table, parent: WModelIndex): void {
    const { rawIndexes } = table;
    table.rawIndexes = undefined;
    if (!rawIndexes) return this.#renew(table, parent);
    const order = new Int32Array(this.#model.rowCount(parent)).fill(-1);
    rawIndexes.forEach((rawIndex, oldRow) => {
      const index = this.#model.fromRawIndex(rawIndex);
      if (index.isValid() && index.parent().equals(parent)) order[index.row] = oldRow;
    });
    table.serials.reorder(order);
  }
}
