import type { WColumn } from '../items/columns.js';
import type { WModelIndex } from '../items/model-index.js';
import { EDITABLE, sameFlags, SELECTABLE, type ItemFlags } from '../items/roles.js';
import { sameValue } from '../values/cell-value.js';
import type { WCellDetails } from './model-source.js';

/** The flags of a cell whose details name none. */
export function usualFlags(column: WColumn | undefined): ItemFlags {
  return column?.editable ? EDITABLE : SELECTABLE;
}

/** A cell's value, and what else it has that is not usual. */
export function readCell(index: WModelIndex, usual: ItemFlags): [value: unknown, details: WCellDetails | undefined] {
  const { display = null, edit, ...otherRoles } = index.model?.itemData(index) ?? {};
  const roles = edit === undefined || sameValue(edit, display) ? otherRoles : { ...otherRoles, edit };
  const flags = index.flags();
  let details: WCellDetails | undefined;
  if (Object.keys(roles).length > 0) details = { roles };
  if (!sameFlags(flags, usual)) details = { ...details, flags };
  return [display, details];
}
