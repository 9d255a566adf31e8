import { WAbstractItemModel } from './abstract-item-model.js';
import { WModelIndex } from './model-index.js';

/**
 * A model with rows and columns, and no children. A subclass supplies `rowCount`, `columnCount` and `data`; its
 * `rowCount` is 0 for a valid parent.
 */
export abstract class WAbstractTableModel extends WAbstractItemModel {
  override index(row: number, column: number, parent = WModelIndex.root): WModelIndex {
    return !parent.isValid() && this.hasIndex(row, column) ? this.createIndex(row, column) : WModelIndex.root;
  }

  override parent(_index: WModelIndex): WModelIndex {
    return WModelIndex.root;
  }

  override hasChildren(index = WModelIndex.root): boolean {
    return !index.isValid() && super.hasChildren(index);
  }
}

/** A model with one column, and no children. A subclass supplies `rowCount` and `data`. */
export abstract class WAbstractListModel extends WAbstractTableModel {
  override columnCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : 1;
  }
}
