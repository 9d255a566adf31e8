import { WString } from '../../core/string.js';
import type { WAbstractItemModel } from './abstract-item-model.js';
import type { WModelIndex } from './model-index.js';
import type { ItemFlags } from './roles.js';

/** Up to this many edits are each followed by the proxies. */
const MAX_SINGLE_EDITS = 32;

/** The roles that a user can change: the value, and the check box. */
export type EditableRole = 'edit' | 'checked';

/** A user's change to one cell. */
export interface WCellEdit {
  /** The cell. */
  index: WModelIndex;
  /** The new value. */
  value: unknown;
  /** `'edit'` unless given. */
  role?: EditableRole;
  /** What the user saw when the edit began. A server refuses if the cell has changed since. Default: what it shows now. */
  expected?: unknown;
}

/** Why an edit was not made. After `'failed'`, trying again may help. */
export type EditProblemCode = 'invalid' | 'readOnly' | 'forbidden' | 'conflict' | 'missing' | 'failed';

/** One reason for refusing some edits. */
export interface WEditProblem {
  /** The position of the edit among those submitted. Absent when the problem concerns them all. */
  edit?: number;
  /** The kind of problem. */
  code: EditProblemCode;
  /** What to tell the user. */
  message: WString;
  /** For a conflict, what the cell holds now. */
  current?: unknown;
}

/** The answer when no edit was made. */
export interface WEditRefusal {
  ok: false;
  /** At least one reason. */
  problems: WEditProblem[];
}

/** Whether all the edits were made, or none. */
export type WEditOutcome = { ok: true } | WEditRefusal;

/** A problem in the toolkit's own words. */
export function editProblem(code: Exclude<EditProblemCode, 'conflict'>, edit?: number): WEditProblem {
  const message = WString.tr(
    (
      {
        invalid: 'Weft.WModel.Invalid',
        readOnly: 'Weft.WModel.ReadOnly',
        forbidden: 'Weft.WModel.Forbidden',
        missing: 'Weft.WModel.Missing',
        failed: 'Weft.WModel.SaveFailed',
      } as const
    )[code],
  );
  return edit === undefined ? { code, message } : { edit, code, message };
}

/** Whether a cell with these flags lets a user change this role. */
export function allowsEdit(flags: ItemFlags, role: EditableRole = 'edit'): boolean {
  return Boolean(role === 'checked' ? flags.userCheckable : flags.editable);
}

/** The edits whose cells are not in the model or do not allow them. */
export function flagProblems(model: WAbstractItemModel, edits: readonly WCellEdit[]): WEditProblem[] {
  return edits.flatMap(({ index, role }, edit) => {
    if (index.model !== model || model.rowId(index) === undefined) return [editProblem('missing', edit)];
    return allowsEdit(model.flags(index), role) ? [] : [editProblem('readOnly', edit)];
  });
}

/** What an edit of this role would replace. A model that answers only `'display'` is edited by that value. */
export function editedValue(index: WModelIndex, role: EditableRole = 'edit'): unknown {
  return role === 'checked' ? index.data(role) : (index.data(role) ?? index.data('display'));
}

/** The default `submit` of a model. */
export function applyCellEdits(model: WAbstractItemModel, edits: readonly WCellEdit[]): WEditOutcome {
  const problems = flagProblems(model, edits);
  if (problems.length > 0) return { ok: false, problems };

  // One edit may move the rows of the next, in a model that keeps itself sorted.
  const changes = edits.map(({ index, value, role = 'edit' }) => {
    const id = model.rowId(index) ?? '';
    const write = (next: unknown): boolean => model.setData(model.indexOfRow(id, index.column), next, role);
    return { write, value, before: editedValue(index, role) };
  });
  const isBulk = edits.length > MAX_SINGLE_EDITS;
  let made = 0;
  try {
    if (isBulk) model.editingInBulk.emit(true);
    for (const { write, value } of changes) {
      if (!write(value)) return { ok: false, problems: [editProblem('invalid', made)] };
      made++;
    }
    return { ok: true };
  } finally {
    if (made < changes.length) for (const { write, before } of changes.slice(0, made).reverse()) write(before);
    if (isBulk) model.editingInBulk.emit(false);
  }
}
