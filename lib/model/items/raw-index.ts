import type { WAbstractItemModel } from './abstract-item-model.js';
import { WModelIndex } from './model-index.js';

/** The raw index of a model whose row ids last through its layout changes. */
export function toRawIndexById(model: WAbstractItemModel, index: WModelIndex): unknown {
  const id = model.rowId(index);
  return id === undefined ? null : [id, index.column];
}

/** Reads what `toRawIndexById` gave. */
export function fromRawIndexById(model: WAbstractItemModel, rawIndex: unknown): WModelIndex {
  return Array.isArray(rawIndex) ? model.indexOfRow(rawIndex[0], rawIndex[1]) : WModelIndex.root;
}
