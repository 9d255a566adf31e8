import type { WAbstractItemModel } from '../items/abstract-item-model.js';
import { lineage, WModelIndex } from '../items/model-index.js';
import { asString } from '../values/as-string.js';
import { sameValue } from '../values/cell-value.js';

/** What a view would remember of the cells under one parent. */
export interface TableCopy {
  rowCount: number;
  columnCount: number;
  /** Undefined where the table is too large or too deep to copy. */
  rows: CellCopy[][] | undefined;
}

export interface CellCopy {
  value: unknown;
  below: TableCopy;
}

/** How much of a model is looked at. */
export interface CheckBounds {
  maxCells: number;
  maxDepth: number;
}

/** Names a cell in a message. */
export function placeOf(index: WModelIndex): string {
  return index.isValid()
    ? lineage(index)
        .map(({ row, column }) => `(${row}, ${column})`)
        .join(' > ')
    : 'the top level';
}

/** Throws what a model did wrong. */
export function breach(model: WAbstractItemModel, what: string): never {
  throw new Error(`${model.constructor.name} breaks the model contract: ${what}`);
}

function checkCell(model: WAbstractItemModel, row: number, column: number, parent: WModelIndex): WModelIndex {
  const index = model.index(row, column, parent);
  const call = (): string => `index(${row}, ${column}) under ${placeOf(parent)}`;
  if (index.model !== model || index.row !== row || index.column !== column) {
    breach(model, `${call()} is not that cell. Make it with createIndex(row, column, pointer).`);
  }
  if (!model.index(row, column, parent).equals(index)) breach(model, `${call()} gives another pointer each time.`);
  if (!model.parent(index).equals(parent))
    breach(model, `parent() of ${call()} is not the index that it was made under.`);
  if (model.data(index, 'user:next-weft-unknown') != null)
    breach(model, `data() of ${call()} answers a role that it cannot know. Look at the role.`);
  if (
    !sameValue(model.dataAt(row, column, 'display', parent), model.data(index)) &&
    typeof model.data(index) !== 'object'
  ) {
    breach(model, `data() without a role and dataAt() differ for ${call()}. The default role is 'display'.`);
  }
  const id = model.rowId(index);
  if (id !== undefined && !model.indexOfRow(id, column).equals(index))
    breach(model, `indexOfRow() does not find ${call()} by its rowId() "${id}".`);
  const rawIndex = model.toRawIndex(index);
  if (rawIndex != null && !model.fromRawIndex(rawIndex).equals(index))
    breach(model, `fromRawIndex() does not undo toRawIndex() for ${call()}.`);
  return index;
}

/** Checks one cell and all under it, and copies them. */
export function copyCell(
  model: WAbstractItemModel,
  row: number,
  column: number,
  parent: WModelIndex,
  bounds: CheckBounds,
): CellCopy {
  const index = checkCell(model, row, column, parent);
  return { value: model.data(index, 'display'), below: copyTable(model, index, bounds) };
}

/** Checks the cells under a parent, and copies them. Of a table that is too large, it checks the corners. */
export function copyTable(model: WAbstractItemModel, parent: WModelIndex, bounds: CheckBounds): TableCopy {
  const [rowCount, columnCount] = [model.rowCount(parent), model.columnCount(parent)];
  if (![rowCount, columnCount].every((count) => Number.isInteger(count) && count >= 0)) {
    breach(model, `${placeOf(parent)} has ${rowCount} × ${columnCount} cells. Both counts are whole numbers from 0.`);
  }
  const hasCells = rowCount > 0 && columnCount > 0;
  if (model.hasChildren(parent) !== hasCells && !model.canFetchMore(parent)) {
    breach(
      model,
      `${placeOf(parent)} has ${rowCount} × ${columnCount} cells, but hasChildren() says ${!hasCells}. A leaf's rowCount is 0.`,
    );
  }
  for (const [row, column] of [
    [-1, 0],
    [0, -1],
    [rowCount, 0],
    [0, columnCount],
  ] as const) {
    if (model.index(row, column, parent).isValid())
      breach(model, `index(${row}, ${column}) under ${placeOf(parent)} is out of bounds, but valid.`);
  }

  if (rowCount * columnCount > bounds.maxCells || parent.depth() >= bounds.maxDepth) {
    if (hasCells)
      for (const row of [0, rowCount - 1])
        for (const column of [0, columnCount - 1]) checkCell(model, row, column, parent);
    return { rowCount, columnCount, rows: undefined };
  }
  // Each cell gets its share of the bound, so that the whole copy stays within it.
  const share = { ...bounds, maxCells: bounds.maxCells / Math.max(1, rowCount) };
  const rows = Array.from({ length: rowCount }, (_, row) =>
    Array.from({ length: columnCount }, (_, column) => copyCell(model, row, column, parent, share)),
  );
  return { rowCount, columnCount, rows };
}

/** Throws at the first place where the model is no longer as its signals have left the copy. */
export function compareCopy(model: WAbstractItemModel, copy: TableCopy, parent = WModelIndex.root): void {
  const [rowCount, columnCount] = [model.rowCount(parent), model.columnCount(parent)];
  if (rowCount !== copy.rowCount || columnCount !== copy.columnCount) {
    const told = `${copy.rowCount} × ${copy.columnCount}`;
    breach(
      model,
      `${placeOf(parent)} has ${rowCount} × ${columnCount} cells, but its signals add up to ${told}. Call the begin and end methods.`,
    );
  }
  copy.rows?.forEach((cells, row) =>
    cells.forEach(({ value, below }, column) => {
      const index = model.index(row, column, parent);
      const now = model.data(index, 'display');
      // A model may make an equal object anew for each call.
      if (!sameValue(now, value) && !(typeof now === 'object' && asString(now) === asString(value))) {
        breach(
          model,
          `${placeOf(index)} went from "${asString(value)}" to "${asString(now)}" without a signal. Emit dataChanged.`,
        );
      }
      compareCopy(model, below, index);
    }),
  );
}
