import { WString } from '../../core/string.js';
import { canInsert, WModelIndex } from '../items/model-index.js';
import { EDITABLE, isValueRole, NO_FLAGS, type ItemDataRole, type ItemFlags } from '../items/roles.js';
import { asString } from '../values/as-string.js';
import { ArrayModel } from './array-model.js';

/** A list of texts that can be edited. */
export class WStringListModel extends ArrayModel<string | WString> {
  constructor(strings: Iterable<string | WString> = []) {
    super(strings);
  }

  /** The texts, in a new array. */
  stringList(): (string | WString)[] {
    return this.toArray();
  }

  /** Replaces all texts. */
  setStringList(strings: Iterable<string | WString>): void {
    this.assign(strings);
  }

  /** Adds a text at the end. */
  addString(text: string | WString): void {
    this.append(text);
  }

  /** Inserts a text before `row`, and returns whether it did. */
  insertString(row: number, text: string | WString): boolean {
    return this.insert(row, [text]);
  }

  override columnCount(parent = WModelIndex.root): number {
    return parent.isValid() ? 0 : 1;
  }

  override data(index: WModelIndex, role: ItemDataRole = 'display'): unknown {
    return index.model === this && isValueRole(role) ? this.at(index.row) : undefined;
  }

  override flags(index: WModelIndex): ItemFlags {
    return index.isValid() ? EDITABLE : NO_FLAGS;
  }

  override setData(index: WModelIndex, value: unknown, role: ItemDataRole = 'edit'): boolean {
    if (index.model !== this || !isValueRole(role)) return false;
    return this.replace(index.row, value instanceof WString ? value : asString(value));
  }

  override insertRows(row: number, count: number, parent = WModelIndex.root): boolean {
    if (parent.isValid() || !canInsert(row, count, this.rowCount())) return false;
    return this.insert(row, new Array<string>(count).fill(''));
  }
}
