import type { WColumnOptions } from '../items/columns.js';
import { canInsert, WModelIndex } from '../items/model-index.js';
import {
  EDITABLE,
  isValueRole,
  NO_FLAGS,
  SELECTABLE,
  type ItemData,
  type ItemDataRole,
  type ItemFlags,
  type RowId,
} from '../items/roles.js';
import { ArrayModel } from './array-model.js';

/** A column of a WObjectModel: a property of the objects, or something computed from them. */
export type WObjectColumn<Row> = WColumnOptions & {
  /** The cell's other roles, such as `toolTip` or `link`. */
  roles?: (row: Row) => ItemData;
  /** The cell's flags, where they differ from row to row. */
  flags?: (row: Row) => ItemFlags;
  /** The object after an edit, or undefined to refuse. For a property, the default is a copy with the new value. */
  update?: (row: Row, value: unknown, role: ItemDataRole) => Row | undefined;
} & ({ id: keyof Row & string; value?: undefined } | { id: string; value: (row: Row) => unknown });

/** What a WObjectModel may know of its objects. */
export interface WObjectModelOptions<Row> {
  /** An object's own id, which no other has. It becomes the row id, and so holds across restarts and servers. */
  key?: (row: Row) => string | number;
  /** Makes the object of a new row. Without it, `insertRows` refuses. */
  create?: () => Row;
}

/** A table over an array of objects. A column that names no property fails to compile. An edit replaces the object. */
export class WObjectModel<Row extends object> extends ArrayModel<Row> {
  readonly #columns: readonly WObjectColumn<Row>[];
  readonly #options: WObjectModelOptions<Row>;
  /** Made anew when a row is looked up after rows have moved. */
  #rowsByKey = new Map<RowId, number>();
  #hasMoved = true;

  /** A column is a property's name or a description. */
  constructor(
    rows: Iterable<Row>,
    columns: readonly NoInfer<(keyof Row & string) | WObjectColumn<Row>>[],
    options: NoInfer<WObjectModelOptions<Row>> = {},
  ) {
    super(rows);
    this.#columns = columns.map((column) => (typeof column === 'string' ? { id: column } : column));
    this.#options = options;
    this.#columns.forEach((column, section) => {
      this.setHeaderData(section, column.header ?? column.id);
      this.setHeaderData(section, 'horizontal', column, 'column');
    });
    for (const signal of [this.rowsInserted, this.rowsRemoved, this.layoutChanged, this.modelReset]) {
      signal.connect(() => (this.#hasMoved = true));
    }
  }

  override columnCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : this.#columns.length;
  }

  override data(index: WModelIndex, role: ItemDataRole = 'display'): unknown {
    const row = this.at(index.row);
    const column = this.#columns[index.column];
    if (!row || !column) return undefined;
    if (!isValueRole(role)) return column.roles?.(row)[role];
    return (column.value ? column.value(row) : row[column.id]) ?? undefined;
  }

  override flags(index: WModelIndex): ItemFlags {
    const row = this.at(index.row);
    const column = this.#columns[index.column];
    return row && column ? (column.flags?.(row) ?? (column.editable ? EDITABLE : SELECTABLE)) : NO_FLAGS;
  }

  override setData(index: WModelIndex, value: unknown, role: ItemDataRole = 'edit'): boolean {
    const row = this.at(index.row);
    const column = this.#columns[index.column];
    if (index.model !== this || !row || !column) return false;
    const isProperty = !column.value && isValueRole(role);
    const next = column.update
      ? column.update(row, value, role)
      : isProperty && Object.setPrototypeOf({ ...row, [column.id]: value ?? null }, Object.getPrototypeOf(row));
    return Boolean(next) && this.replace(index.row, next);
  }

  override replace(row: number, element: Row): boolean {
    const old = this.at(row);
    if (old && this.#options.key?.(old) !== this.#options.key?.(element)) this.#hasMoved = true;
    return super.replace(row, element);
  }

  override insertRows(row: number, count: number, parent = WModelIndex.root): boolean {
    const { create } = this.#options;
    if (!create || parent.isValid() || !canInsert(row, count, this.rowCount())) return false;
    return this.insert(
      row,
      Array.from({ length: count }, () => create()),
    );
  }

  override rowId(index: WModelIndex): RowId | undefined {
    const { key } = this.#options;
    const row = this.at(index.row);
    return key && row ? String(key(row)) : super.rowId(index);
  }

  override indexOfRow(id: RowId, column = 0): WModelIndex {
    const { key } = this.#options;
    if (!key) return super.indexOfRow(id, column);
    if (this.#hasMoved) {
      this.#rowsByKey = new Map(this.toArray().map((row, position) => [String(key(row)), position]));
      if (this.#rowsByKey.size < this.rowCount()) {
        throw new RangeError('WObjectModel: two rows have the same key. Give a key that differs for each, or none.');
      }
      this.#hasMoved = false;
    }
    return this.index(this.#rowsByKey.get(id) ?? -1, column);
  }
}
