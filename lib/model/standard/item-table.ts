import { CellColumn, openGap, reordered } from './cell-column.js';
import type { WStandardItem } from './standard-item.js';

interface TableColumn {
  values: CellColumn;
  /** By row, for the cells that have needed an item. It may be shorter than the column. */
  items: (WStandardItem | undefined)[];
}

/** The cells under one item. It keeps each item's place up to date, and emits nothing. */
export class ItemTable {
  readonly owner: WStandardItem;
  columns: TableColumn[] = [];
  rowCount = 0;

  constructor(owner: WStandardItem) {
    this.owner = owner;
  }

  valueAt(row: number, column: number): unknown {
    return this.columns[column]?.values.get(row);
  }

  setValue(row: number, column: number, value: unknown): void {
    this.columns[column]?.values.set(row, value, this.rowCount);
  }

  itemAt(row: number, column: number): WStandardItem | undefined {
    return this.columns[column]?.items[row];
  }

  /** Makes `item` the one of a cell, whose value it then has. */
  attach(row: number, column: number, item: WStandardItem): void {
    const items = this.columns[column]?.items;
    if (!items) return;
    items[row] = item;
    item.place = { table: this, row, column };
  }

  /** Takes the item out of a cell, with the cell's value. */
  detach(row: number, column: number): void {
    const items = this.columns[column]?.items;
    const item = items?.[row];
    if (!items || !item) return;
    item.ownValue = this.valueAt(row, column);
    item.place = items[row] = undefined;
  }

  insertRows(row: number, count: number): void {
    for (const { values, items } of this.columns) {
      values.insert(row, count);
      openGap(items, row, count);
    }
    this.rowCount += count;
    this.#renumber(row);
  }

  removeRows(row: number, count: number): void {
    this.columns.forEach(({ values, items }, column) => {
      for (let gone = row; gone < Math.min(row + count, items.length); gone++) this.detach(gone, column);
      values.remove(row, count);
      items.splice(row, count);
    });
    this.rowCount -= count;
    this.#renumber(row);
  }

  insertColumns(column: number, count: number): void {
    const added = Array.from({ length: count }, (): TableColumn => ({ values: new CellColumn(), items: [] }));
    this.columns = [...this.columns.slice(0, column), ...added, ...this.columns.slice(column)];
    this.#renumber(0);
  }

  removeColumns(column: number, count: number): void {
    for (let gone = column; gone < column + count; gone++) {
      this.columns[gone]?.items.forEach((_, row) => this.detach(row, gone));
    }
    this.columns.splice(column, count);
    this.#renumber(0);
  }

  /** `order` has the old row of each new row. */
  reorder(order: Uint32Array): void {
    for (const column of this.columns) {
      column.values.reorder(order);
      if (column.items.length > 0) column.items = reordered(column.items, order);
    }
    this.#renumber(0);
  }

  /** The items that exist, column by column. */
  *items(): Generator<WStandardItem> {
    for (const { items } of this.columns) for (const item of items) if (item) yield item;
  }

  #renumber(firstRow: number): void {
    this.columns.forEach(({ items }, column) => {
      for (let row = firstRow; row < items.length; row++) {
        const place = items[row]?.place;
        if (place) [place.row, place.column] = [row, column];
      }
    });
  }
}
