import { roleEntries } from '../items/roles.js';
import { WStandardItemModel } from '../standard/standard-item-model.js';
import type { WStandardItem } from '../standard/standard-item.js';
import type { WireTable, WModelSnapshot } from './model-snapshot.js';
import { readWireCell, type ValueReader } from './read-wire-cell.js';
import { columnFromWire } from './wire-columns.js';

function fill(
  parent: WStandardItem | undefined,
  { rowCount, values, details = [], children = [] }: WireTable,
  read: (wire: unknown) => unknown,
): void {
  if (!parent) return;
  parent.insertRows(0, rowCount);
  for (const column of values) parent.appendColumn(column.map(read));
  for (const [row, column, { roles = {}, flags }] of details) {
    const item = parent.child(row, column);
    // The standard model has one value for showing and editing, and the one that is shown is kept.
    for (const [role, value] of roleEntries(roles)) if (role !== 'edit') item?.setData(read(value), role);
    if (flags) item?.setFlags(flags);
  }
  for (const [row, column, table] of children) fill(parent.child(row, column), table, read);
}

/** `restoreModel` with a given reader of values, for a page that knows it needs less than all of them. */
export function restoreWith(snapshot: WModelSnapshot, readValue: ValueReader): WStandardItemModel {
  const model = new WStandardItemModel();
  model.setDefaultFlags(snapshot.flags);
  fill(model.invisibleRootItem(), snapshot, (wire) => readWireCell(wire, readValue));
  snapshot.columns.map(columnFromWire).forEach((column, section) => {
    model.setHeaderData(section, column.header);
    model.setHeaderData(section, 'horizontal', column, 'column');
  });
  return model;
}
