import { Signal } from '../../core/signal.js';
import type { WAbstractItemModel } from '../items/abstract-item-model.js';
import { WModelIndex } from '../items/model-index.js';
import type { RowId } from '../items/roles.js';
import {
  keyOfParent,
  parentWithKey,
  pickUp,
  putDown,
  type BandsByParent,
  type CarriedRow,
} from './carried-selection.js';
import {
  ALL_COLUMNS,
  columnsAt,
  combineBands,
  countRows,
  DIFFERENCE,
  EITHER,
  hasColumn,
  sameBands,
  shiftColumns,
  shiftRows,
  UNION,
  uniteBands,
  type Band,
} from './row-bands.js';

/** A rectangle of cells with one parent. All four sides are included. */
export interface WSelectionRange {
  /** Default: the top level. */
  parent?: WModelIndex;
  /** The first row. */
  top: number;
  /** The last row. */
  bottom: number;
  /** The first column. Without `left` and `right`, whole rows are meant. */
  left?: number;
  /** The last column. */
  right?: number;
}

/** What `select` does with the cells that it is given. */
export type SelectionCommand = 'select' | 'deselect' | 'toggle' | 'clearAndSelect';

/** Whether selecting a cell selects its whole row. */
export type SelectionBehavior = 'rows' | 'items';

/** The most indexes that one call lists. */
const MAX_LISTED = 1_000_000;

const COMBINATIONS = { select: UNION, clearAndSelect: UNION, deselect: DIFFERENCE, toggle: EITHER };

/**
 * Which cells of a model are selected. It keeps ranges, so all of ten million rows cost as much as one, and it stays
 * on the same rows through insertions, removals and sorts. A cell that is not `selectable` never counts as selected.
 */
export class WItemSelectionModel {
  /** Emitted when other cells are selected, or when the selected ones have moved. */
  readonly selectionChanged = new Signal();
  /** The model whose cells these are. */
  readonly model: WAbstractItemModel;
  #behavior: SelectionBehavior;
  #selection: BandsByParent = new Map();
  /** Rows whose new position is not known yet. */
  #carried: CarriedRow[] = [];
  #disconnects: (() => void)[] = [];

  constructor(model: WAbstractItemModel, behavior: SelectionBehavior = 'rows') {
    this.model = model;
    this.#behavior = behavior;
  }

  /** Whether selecting a cell selects its whole row. */
  selectionBehavior(): SelectionBehavior {
    return this.#behavior;
  }

  /** Sets what later calls of `select` do with a cell. */
  setSelectionBehavior(behavior: SelectionBehavior): void {
    this.#behavior = behavior;
  }

  /** Selects, deselects or toggles cells and ranges. What lies outside the model is ignored. */
  select(
    cells: WModelIndex | WSelectionRange | readonly (WModelIndex | WSelectionRange)[],
    command: SelectionCommand = 'select',
  ): void {
    const before = this.#selection;
    const after: BandsByParent = new Map(command === 'clearAndSelect' ? [] : before);
    for (const [key, bands] of this.#toBands([cells].flat())) {
      const combined = combineBands(after.get(key) ?? [], uniteBands(bands), COMBINATIONS[command]);
      if (combined.length > 0) after.set(key, combined);
      else after.delete(key);
    }
    const isSame =
      after.size === before.size && [...after].every(([key, bands]) => sameBands(bands, before.get(key) ?? []));
    const dropsCarried = command === 'clearAndSelect' && this.#carried.length > 0;
    if (dropsCarried) this.#carried = [];
    this.#selection = after;
    if (!isSame || dropsCarried) this.#changed();
  }

  /** Selects all rows under a parent, and nothing else. */
  selectAll(parent = WModelIndex.root): void {
    this.select({ parent, top: 0, bottom: Infinity }, 'clearAndSelect');
  }

  /** Selects nothing. A selection that is empty does not listen to its model, so this also lets go of it. */
  clear(): void {
    this.select([], 'clearAndSelect');
  }

  /** Whether a cell is selected. */
  isSelected(index: WModelIndex): boolean {
    if (this.#selection.size === 0 || index.model !== this.model) return false;
    const bands = this.#selection.get(keyOfParent(this.model, index.parent())) ?? [];
    return hasColumn(columnsAt(bands, index.row), index.column) && Boolean(index.flags().selectable);
  }

  /** Whether the selection reaches into a row. */
  isRowSelected(row: number, parent = WModelIndex.root): boolean {
    const columns = columnsAt(this.#selection.get(keyOfParent(this.model, parent)) ?? [], row);
    return columns.length > 0 && this.isSelected(this.model.index(row, columns[0] ?? 0, parent));
  }

  /** Whether anything is selected. */
  hasSelection(): boolean {
    return this.selectedRowCount() > 0;
  }

  /** How many rows the ranges cover. It reads no flags. */
  selectedRowCount(): number {
    const placed = [...this.#selection.values()].reduce((count, bands) => count + countRows(bands), 0);
    return this.#carried.reduce((count, { isSelected }) => count + (isSelected ? 1 : -1), placed);
  }

  /** The selection as rectangles that do not overlap, by parent and from the top. */
  ranges(): Required<WSelectionRange>[] {
    const ranges = [...this.#selection].flatMap(([key, bands]) => {
      const parent = parentWithKey(this.model, key);
      if (!parent) return [];
      const columnCount = this.model.columnCount(parent);
      return bands.flatMap(({ start, end, columns }) =>
        columns.flatMap((left, position) => {
          const right = Math.min(columns[position + 1] ?? 0, columnCount) - 1;
          return position % 2 === 0 && left <= right ? [{ parent, top: start, bottom: end - 1, left, right }] : [];
        }),
      );
    });
    return this.#selection.size > 1 ? ranges.sort((a, b) => a.parent.compare(b.parent)) : ranges;
  }

  /** The first cell of each row that the selection reaches into, in the model's order. */
  selectedRows(): WModelIndex[] {
    const rows = this.#list(({ left }) => [left]).map((index) => index.sibling(index.row, 0));
    return rows.filter((index, position) => !index.equals(rows[position - 1] ?? WModelIndex.root));
  }

  /** The selected cells in the model's order, or with the behaviour `'rows'` the first cell of each row. */
  selectedIndexes(): WModelIndex[] {
    if (this.#behavior === 'rows') return this.selectedRows();
    return this.#list(({ left, right }) => Array.from({ length: right - left + 1 }, (_, offset) => left + offset));
  }

  #list(columnsOf: (range: Required<WSelectionRange>) => number[]): WModelIndex[] {
    const ranges = this.ranges().map((range) => ({ ...range, columns: columnsOf(range) }));
    const count = ranges.reduce((sum, { top, bottom, columns }) => sum + (bottom - top + 1) * columns.length, 0);
    if (count > MAX_LISTED) {
      throw new RangeError(`WItemSelectionModel: ${count} indexes is over the limit of ${MAX_LISTED}. Use ranges().`);
    }
    const indexes: WModelIndex[] = [];
    for (const { parent, top, bottom, columns } of ranges) {
      for (let row = top; row <= bottom; row++)
        for (const column of columns) indexes.push(this.model.index(row, column, parent));
    }
    const isFlat = this.#selection.size === 1;
    return indexes
      .filter((index) => index.flags().selectable)
      .sort((a, b) => (isFlat ? a.row - b.row || a.column - b.column : a.compare(b)));
  }

  #toBands(cells: readonly (WModelIndex | WSelectionRange)[]): Map<RowId | null, Band[]> {
    const bands = new Map<RowId | null, Band[]>();
    for (const cell of cells) {
      if ('row' in cell && (cell.model !== this.model || !cell.flags().selectable)) continue;
      const range =
        'row' in cell ? { parent: cell.parent(), top: cell.row, bottom: cell.row, left: cell.column } : cell;
      const { parent = WModelIndex.root, top, bottom, left, right = left }: WSelectionRange = range;
      if (parent.isValid() && parent.model !== this.model) continue;
      const start = Math.max(0, Math.min(top, bottom));
      const end = Math.min(this.model.rowCount(parent), Math.max(top, bottom) + 1);
      const columns =
        this.#behavior === 'rows' || right === undefined
          ? ALL_COLUMNS
          : [
              Math.max(0, Math.min(left ?? 0, right)),
              Math.min(this.model.columnCount(parent), Math.max(left ?? 0, right) + 1),
            ];
      if (!(start < end && (columns[0] ?? 0) < (columns[1] ?? 0))) continue;
      const key = keyOfParent(this.model, parent);
      if (!bands.get(key)?.push({ start, end, columns })) bands.set(key, [{ start, end, columns }]);
    }
    return bands;
  }

  #changed(): void {
    for (const [key, bands] of this.#selection) if (bands.length === 0) this.#selection.delete(key);
    const isEmpty = this.#selection.size === 0 && this.#carried.length === 0;
    if (isEmpty) for (const disconnect of this.#disconnects.splice(0)) disconnect();
    else if (this.#disconnects.length === 0) this.#disconnects = this.#follow();
    this.selectionChanged.emit();
  }

  #follow(): (() => void)[] {
    const { model } = this;
    const shift =
      (move: typeof shiftRows, sign: number) =>
      (parent: WModelIndex, first: number, last: number): void => {
        const key = keyOfParent(model, parent);
        const bands = this.#selection.get(key) ?? [];
        const moved = move(bands, first, sign * (last - first + 1));
        const lostParents = sign < 0 && this.#dropLostParents();
        if (sameBands(bands, moved) && !lostParents) return;
        this.#selection.set(key, moved);
        this.#changed();
      };
    return [
      model.rowsInserted.connect(shift(shiftRows, 1)),
      model.rowsRemoved.connect(shift(shiftRows, -1)),
      model.columnsInserted.connect(shift(shiftColumns, 1)),
      model.columnsRemoved.connect(shift(shiftColumns, -1)),
      model.modelReset.connect(() => this.clear()),
      model.layoutAboutToBeChanged.connect((hint) => {
        this.#carried = [...this.#carried, ...pickUp(model, this.#selection, hint === 'sort')];
      }),
      model.layoutChanged.connect(() => this.#place()),
    ];
  }

  #dropLostParents(): boolean {
    const lost = [...this.#selection.keys()].filter((key) => !parentWithKey(this.model, key));
    for (const key of lost) this.#selection.delete(key);
    return lost.length > 0;
  }

  #place(): void {
    const { model } = this;
    const unplaced = putDown(model, this.#selection, this.#carried);
    const carried = (this.#carried = model.locateRows ? unplaced : []);
    const settle = (isLocated: boolean): void => {
      // A later layout change or a new selection has taken over.
      if (this.#carried !== carried) return;
      const lost = putDown(model, this.#selection, carried);
      // Without an answer, a row that the user left out could be among those still selected.
      if (!isLocated && lost.some(({ isSelected }) => !isSelected)) this.#selection.clear();
      this.#carried = [];
      this.#changed();
    };
    if (carried.length > 0) {
      model.locateRows?.(carried.map(({ id }) => id)).then(
        () => settle(true),
        () => settle(false),
      );
    }
    this.#changed();
  }
}
