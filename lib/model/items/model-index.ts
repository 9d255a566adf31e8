import type { WAbstractItemModel } from './abstract-item-model.js';
import { NO_FLAGS, type ItemDataRole, type ItemFlags } from './roles.js';

/**
 * The place of a cell in a model. It holds until rows or columns are inserted, removed or reordered; to find a row
 * again after that, keep its `model.rowId(index)`. The invalid index is the parent of the top-level rows.
 */
export class WModelIndex {
  /** The invalid index, which stands for the top level. */
  static readonly root: WModelIndex = new WModelIndex();

  /** The row under its parent, or -1. */
  readonly row: number;
  /** The column, or -1. */
  readonly column: number;
  /** The model, or undefined for the invalid index. */
  readonly model: WAbstractItemModel | undefined;
  /** What the model gave to `createIndex` to find the cell's parent by. */
  readonly internalPointer: unknown;

  /** Without arguments, the invalid index. Valid ones come from `model.index()`. */
  constructor(row = -1, column = -1, model?: WAbstractItemModel, internalPointer?: unknown) {
    this.row = row;
    this.column = column;
    this.model = model;
    this.internalPointer = internalPointer;
  }

  /** The internal pointer where it is a number, and otherwise 0. */
  get internalId(): number {
    return typeof this.internalPointer === 'number' ? this.internalPointer : 0;
  }

  /** Whether this is a cell, and not the top level. */
  isValid(): boolean {
    return this.model !== undefined;
  }

  /** The cell that this one lies under. */
  parent(): WModelIndex {
    return this.model?.parent(this) ?? WModelIndex.root;
  }

  /** A cell under this one. */
  child(row: number, column: number): WModelIndex {
    return this.model?.index(row, column, this) ?? WModelIndex.root;
  }

  /** Another cell with the same parent. */
  sibling(row: number, column: number): WModelIndex {
    return this.model?.index(row, column, this.parent()) ?? WModelIndex.root;
  }

  /** The cell's value for a role. */
  data(role: ItemDataRole = 'display'): unknown {
    return this.model?.data(this, role);
  }

  /** What a user may do with the cell. */
  flags(): ItemFlags {
    return this.model?.flags(this) ?? NO_FLAGS;
  }

  /** 0 for the invalid index, 1 for a top-level cell, 2 for its children, and so on. */
  depth(): number {
    return lineage(this).length;
  }

  /** Whether both are the same cell of the same model. */
  equals(other: WModelIndex): boolean {
    return (
      this.row === other.row &&
      this.column === other.column &&
      this.model === other.model &&
      this.internalPointer === other.internalPointer
    );
  }

  /** Negative, zero or positive, in the order of a fully opened tree: a parent comes before its children. */
  compare(other: WModelIndex): number {
    const mine = lineage(this);
    const theirs = lineage(other);
    for (const [level, a] of mine.entries()) {
      const b = theirs[level];
      const difference = b ? a.row - b.row || a.column - b.column : 1;
      if (difference !== 0) return difference;
    }
    return mine.length - theirs.length;
  }
}

/** An index with its ancestors, from the top level down. */
export function lineage(index: WModelIndex): WModelIndex[] {
  const chain: WModelIndex[] = [];
  for (let step = index; step.isValid(); step = step.parent()) chain.push(step);
  return chain.reverse();
}

/** Whether `position` is one of `count` rows or columns. */
export function isWithin(position: number, count: number): boolean {
  return Number.isInteger(position) && position >= 0 && position < count;
}

/** Whether `count` rows or columns can be inserted at `first` among `size`. */
export function canInsert(first: number, count: number, size: number): boolean {
  return isWithin(first, size + 1) && Number.isInteger(count) && count > 0;
}

/** Whether `count` rows or columns from `first` exist among `size`. */
export function canRemove(first: number, count: number, size: number): boolean {
  return canInsert(first, count, size) && first + count <= size;
}
