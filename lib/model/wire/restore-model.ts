import { roleEntries } from '../items/roles.js';
import { WStandardItemModel } from '../standard/standard-item-model.js';
import type { WStandardItem } from '../standard/standard-item.js';
import type { WireTable, WModelSnapshot } from './model-snapshot.js';
import { columnFromWire } from './wire-columns.js';
import { cellFromWire, detailsFromWire } from './wire-rows.js';

function fill(parent: WStandardItem | undefined, { rowCount, values, details = [], children = [] }: WireTable): void {
  if (!parent) return;
  parent.insertRows(0, rowCount);
  for (const column of values) parent.appendColumn(column.map(cellFromWire));
  for (const [row, column, wire] of details) {
    const item = parent.child(row, column);
    const { roles = {}, flags } = detailsFromWire(wire);
    // The standard model has one value for showing and editing, and the one that is shown is kept.
    for (const [role, value] of roleEntries(roles)) if (role !== 'edit') item?.setData(value, role);
    if (flags) item?.setFlags(flags);
  }
  for (const [row, column, table] of children) fill(parent.child(row, column), table);
}

/** A new model with the content of a snapshot. Edits to it stay where it is. */
export function restoreModel(snapshot: WModelSnapshot): WStandardItemModel {
  const model = new WStandardItemModel();
  model.setDefaultFlags(snapshot.flags);
  fill(model.invisibleRootItem(), snapshot);
  snapshot.columns.map(columnFromWire).forEach((column, section) => {
    model.setHeaderData(section, column.header);
    model.setHeaderData(section, 'horizontal', column, 'column');
  });
  return model;
}
