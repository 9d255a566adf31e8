import { WString } from '../../core/string.js';
import type { WireValidator } from '../../core/validators/validator-wire.js';
import type { WValidator } from '../../core/validators/validator.js';
import { asString } from '../values/as-string.js';
import { isEmptyValue, typeOfValue, type ColumnType } from '../values/cell-value.js';
import type { WAbstractItemModel } from './abstract-item-model.js';
import { WModelIndex } from './model-index.js';

/** One of the values that a column allows. */
export interface WColumnChoice {
  /** What the cell holds. */
  value: string | number | boolean;
  /** What the user sees. Default: the value. */
  label?: string | WString;
}

/** All that views, queries and sources know of a column. */
export interface WColumn {
  /** Its name in URLs, queries and edits. It has no comma, and does not start with a minus. */
  id: string;
  /** What its cells hold. */
  type: ColumnType;
  /** Its title. */
  header: string | WString;
  /** Whether its cells can be edited, unless their flags say otherwise. */
  editable: boolean;
  /** Whether a visitor can sort by it. */
  sortable: boolean;
  /** Whether a visitor can filter by it. */
  filterable: boolean;
  /** Whether a search looks in it. */
  searchable: boolean;
  /** The format that `asString` shows its cells in, such as `%.2f` or `d MMM yyyy`. */
  format?: string;
  /** The only values that it takes, besides none. */
  choices?: readonly WColumnChoice[];
  /** Judges an edit, in the browser and again on the server. After a snapshot it is in wire form: see `loadValidator`. */
  validator?: WValidator | WireValidator;
}

/**
 * What a model says of a column, in the header role `'column'`. By default the id is the column's number, the type is
 * that of its first value, it can be sorted and filtered, and it is searched if it holds text.
 */
export type WColumnOptions = Partial<WColumn>;

/** How many cells of a column are looked at to find its type. */
const SAMPLE_SIZE = 1000;

/** What a model itself says of a column. */
export function columnOptions(model: WAbstractItemModel, column: number): WColumnOptions {
  const options = model.headerData(column, 'horizontal', 'column');
  // A simple model may answer with the title for every role.
  return typeof options === 'object' && options !== null && !(options instanceof WString) ? options : {};
}

/** Goes down before it goes on, since the upper levels of a tree often fill only their first column. */
function sampleType(model: WAbstractItemModel, column: number): ColumnType {
  let budget = SAMPLE_SIZE;
  const search = (parent: WModelIndex): ColumnType | undefined => {
    for (let row = 0; row < model.rowCount(parent) && budget-- > 0; row++) {
      const value = model.dataAt(row, column, 'display', parent);
      if (!isEmptyValue(value)) return typeOfValue(value);
      if (model.dataAt(row, column, 'checked', parent) != null) return 'boolean';
      const first = model.index(row, 0, parent);
      const type = first.isValid() && model.hasChildren(first) ? search(first) : undefined;
      if (type) return type;
    }
    return undefined;
  };
  return search(WModelIndex.root) ?? 'text';
}

/** Fills in what a column's options leave open. */
export function completeColumn(options: WColumnOptions & { id: string }): WColumn {
  const { id, type = 'text', header = id, editable = false, sortable = true, filterable = true } = options;
  if (!/^[^,-][^,]*$/.test(id)) {
    throw new RangeError(
      `The column id "${id}" cannot be used in a URL. Choose one with no comma and no leading minus.`,
    );
  }
  const { searchable = type === 'text', format, choices, validator } = options;
  const column: WColumn = { id, type, header, editable, sortable, filterable, searchable };
  if (format) column.format = format;
  if (choices) column.choices = choices;
  if (validator) column.validator = validator;
  return column;
}

/** Throws if two columns share an id. */
export function checkColumnIds(columns: WColumn[]): WColumn[] {
  const ids = new Set<string>();
  for (const { id } of columns) {
    if (ids.has(id)) throw new RangeError(`Two columns have the id "${id}". Give each its own.`);
    ids.add(id);
  }
  return columns;
}

/** The top-level columns of any model, with all that it leaves open filled in. */
export function describeColumns(model: WAbstractItemModel): WColumn[] {
  const describe = (_: unknown, column: number): WColumn => {
    const options = columnOptions(model, column);
    const title = model.headerData(column) ?? options.header;
    const first = model.index(0, column);
    return completeColumn({
      ...options,
      id: options.id ?? String(column),
      type: options.type ?? sampleType(model, column),
      header: title instanceof WString ? title : asString(title),
      editable: options.editable ?? Boolean(first.flags().editable),
    });
  };
  return checkColumnIds(Array.from({ length: model.columnCount() }, describe));
}

/** A column's validator. One that came in a snapshot has its code fetched now, so that a page loads none until an edit. */
export async function loadValidator({ validator }: WColumnOptions): Promise<WValidator | undefined> {
  if (!validator || 'validate' in validator) return validator;
  return (await import('../../core/validators/validator-wire.js')).validatorFromWire(validator);
}
