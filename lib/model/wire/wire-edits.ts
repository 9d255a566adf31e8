import { WString, type WStringJson } from '../../core/string.js';
import type { WEditProblem } from '../items/cell-edits.js';
import type { RowId } from '../items/roles.js';
import type { WEditResult, WModelEdit } from '../source/model-source.js';
import { cellFromWire, cellToWire, rowFromWire, rowToWire, type WireCell, type WireRow } from './wire-rows.js';

type WireProblem = Pick<WEditProblem, 'edit' | 'code'> & { message: WStringJson; current?: WireCell };

/** The answer to edits as JSON. */
export type WireEditResult = { ok: true; rows: WireRow[]; inserted: RowId[] } | { ok: false; problems: WireProblem[] };

/** The same edit with each of its values converted. */
export function convertEdit(edit: WModelEdit, convert: (value: unknown) => unknown): WModelEdit {
  if (edit.type === 'delete') return edit;
  if (edit.type === 'insert') {
    return {
      ...edit,
      values: Object.fromEntries(Object.entries(edit.values).map(([id, value]) => [id, convert(value)])),
    };
  }
  return {
    ...edit,
    value: convert(edit.value),
    expected: edit.expected === undefined ? undefined : convert(edit.expected),
  };
}

export function resultToWire(result: WEditResult): WireEditResult {
  if (result.ok) return { ...result, rows: result.rows.map(rowToWire) };
  const problems = result.problems.map(({ message, current, ...problem }) => ({
    ...problem,
    message: message.toJSON(),
    ...(current !== undefined && { current: cellToWire(current) }),
  }));
  return { ok: false, problems };
}

export function resultFromWire(wire: WireEditResult): WEditResult {
  if (wire.ok) return { ...wire, rows: wire.rows.map(rowFromWire) };
  const problems = wire.problems.map(({ message, current, ...problem }) => ({
    ...problem,
    message: WString.fromJSON(message),
    ...(current !== undefined && { current: cellFromWire(current) }),
  }));
  return { ok: false, problems };
}
