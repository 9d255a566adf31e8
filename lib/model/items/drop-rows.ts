import type { WAbstractItemModel } from './abstract-item-model.js';
import { lineage, type WModelIndex } from './model-index.js';
import type { ItemData } from './roles.js';

/** The media type of rows that are dragged from one model to another. */
export const ITEM_SELECTION_MIME_TYPE = 'application/x-wabstractitemmodelselection';

/** Whether dropped rows also stay where they were. */
export type DropAction = 'copy' | 'move';

/** What is being dropped on a model. */
export interface WModelDropEvent {
  /** The dragged rows: usually the WItemSelectionModel of the view where the drag began. */
  source: { selectedRows(): WModelIndex[] };
  /** The `mimeType()` of the model where the drag began. Default: that of the toolkit's models. */
  mimeType?: string;
}

/** A row by value: each cell's data, and the rows under it. */
type RowCopy = { data: ItemData; children: RowCopy[] }[];

/** The same cell in the model that holds it, below any proxies. Importing their class would make a cycle. */
function underlying(index: WModelIndex): WModelIndex {
  const { model } = index;
  return model && 'mapToSource' in model && typeof model.mapToSource === 'function'
    ? underlying(model.mapToSource(index))
    : index;
}

function copyRow(model: WAbstractItemModel, row: number, parent: WModelIndex): RowCopy {
  return Array.from({ length: model.columnCount(parent) }, (_, column) => {
    const index = model.index(row, column, parent);
    const children = Array.from({ length: model.rowCount(index) }, (_, child) => copyRow(model, child, index));
    return { data: model.itemData(index), children };
  });
}

/** Makes room for rows. A parent that had no children gets the columns for them. */
function makeRoom(model: WAbstractItemModel, rows: RowCopy[], row: number, parent: WModelIndex): boolean {
  const missing = (rows[0]?.length ?? 0) - model.columnCount(parent);
  if (missing > 0 && model.rowCount(parent) === 0 && (parent.isValid() || model.columnCount() === 0)) {
    model.insertColumns(model.columnCount(parent), missing, parent);
  }
  return model.columnCount(parent) > 0 && model.insertRows(row, rows.length, parent);
}

/** Returns whether the model took every value and every child, in the columns that it has. */
function writeRows(model: WAbstractItemModel, rows: RowCopy[], first: number, parent: WModelIndex): boolean {
  return rows.every((cells, offset) =>
    cells.slice(0, model.columnCount(parent)).every(({ data, children }, column) => {
      const index = model.index(first + offset, column, parent);
      const { display, edit, ...otherRoles } = data;
      const value = edit ?? display;
      if ((value ?? index.data()) != null && !model.setData(index, value, 'edit')) return false;
      // A model that keeps no icons or tool tips can still take the row.
      model.setItemData(index, otherRoles);
      const end = model.rowCount(index);
      return children.length === 0 || (makeRoom(model, children, end, index) && writeRows(model, children, end, index));
    }),
  );
}

/** The default `dropEvent` of a model. The originals of a move go only once all their data has arrived. */
export function dropRows(
  model: WAbstractItemModel,
  { source, mimeType = ITEM_SELECTION_MIME_TYPE }: WModelDropEvent,
  action: DropAction,
  row: number,
  parent: WModelIndex,
): boolean {
  const selected = source.selectedRows().map(underlying);
  const from = selected[0]?.model;
  const rowCount = model.rowCount(parent);
  if (!from || !model.acceptDropMimeTypes().includes(mimeType) || row < -1 || row > rowCount) return false;

  const ids = new Set(selected.map((index) => from.rowId(index)));
  const isInsideDragged = (index: WModelIndex): boolean => lineage(index).some((step) => ids.has(from.rowId(step)));
  if (ids.has(undefined) || (action === 'move' && from === model && isInsideDragged(parent))) return false;
  // A child travels with its parent.
  const dragged = selected.filter((index) => !isInsideDragged(index.parent()));
  const draggedIds = dragged.map((index) => from.rowId(index) ?? '');
  const rows = dragged.map((index) => copyRow(from, index.row, index.parent()));

  const first = row === -1 ? rowCount : row;
  const newFirst = action === 'move' ? first : rowCount;
  const newRows = action === 'move' ? rows : rows.slice(rowCount - first);
  if (newRows.length > 0 && !makeRoom(model, newRows, newFirst, parent)) return false;
  if (!writeRows(model, rows, first, parent)) {
    if (newRows.length > 0) model.removeRows(newFirst, newRows.length, parent);
    return false;
  }
  for (const id of action === 'move' ? draggedIds.reverse() : []) {
    const original = from.indexOfRow(id);
    if (original.isValid()) from.removeRow(original.row, original.parent());
  }
  return true;
}
