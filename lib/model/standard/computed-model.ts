import { WAbstractTableModel } from '../items/abstract-table-model.js';
import type { WColumnOptions } from '../items/columns.js';
import { isWithin, WModelIndex } from '../items/model-index.js';
import { isValueRole, type ItemData, type ItemDataRole } from '../items/roles.js';

/** Row numbers are kept in 32 bits. */
const MAX_ROWS = 2 ** 31 - 1;

/** A column whose cells follow from the row's number. */
export interface WComputedColumn extends WColumnOptions {
  /** The cell's value. It must give the same for the same row, on every server. */
  value: (row: number) => unknown;
  /** The cell's other roles. */
  roles?: (row: number) => ItemData;
}

/** A read-only table that stores nothing, so that ten million rows take no memory until they are sorted. */
export class WComputedModel extends WAbstractTableModel {
  readonly #rowCount: number;
  readonly #columns: readonly WComputedColumn[];

  constructor(rowCount: number, columns: readonly WComputedColumn[]) {
    super();
    if (!isWithin(rowCount, MAX_ROWS + 1)) {
      throw new RangeError(`WComputedModel: ${rowCount} is no number of rows. Give a whole number up to ${MAX_ROWS}.`);
    }
    this.#rowCount = rowCount;
    this.#columns = [...columns];
    columns.forEach((column, section) => {
      this.setHeaderData(section, column.header ?? column.id);
      this.setHeaderData(section, 'horizontal', column, 'column');
    });
  }

  override rowCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : this.#rowCount;
  }

  override columnCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : this.#columns.length;
  }

  override data({ row, column }: WModelIndex, role: ItemDataRole = 'display'): unknown {
    return this.#read(row, column, role);
  }

  override dataAt(row: number, column: number, role: ItemDataRole = 'display', parent = WModelIndex.root): unknown {
    if (parent.isValid() || this.data !== WComputedModel.prototype.data) return super.dataAt(row, column, role, parent);
    return this.#read(row, column, role);
  }

  #read(row: number, column: number, role: ItemDataRole): unknown {
    const described = isWithin(row, this.#rowCount) ? this.#columns[column] : undefined;
    return isValueRole(role) ? described?.value(row) : described?.roles?.(row)[role];
  }
}
