import type { WLocale } from '../../core/locale.js';
import type { WAbstractItemModel } from '../../model/items/abstract-item-model.js';
import type { AxisScale, ValueKind } from '../axis/axis.js';
import { numberFormat } from '../axis/formats.js';
import { readColumn, readLabels, rowCountOf, type ChartColumn } from '../read-column.js';
import { ascendingOrder, valuesAt } from './sorted-values.js';

/** The x of each point in ascending order, and its row where that is not its position. */
export interface XValues {
  x: Float64Array;
  rows: Uint32Array | undefined;
}

/** Reads the x values of a chart's series, once for those that share them, and finds out what kind they are. */
export class XReader {
  /** What the first column with any rows holds. */
  kind: ValueKind | undefined;
  /** The labels of a category axis. */
  categories: string[] = [];
  readonly #read = new Map<WAbstractItemModel, Map<ChartColumn | undefined, XValues>>();

  constructor(
    readonly scale: AxisScale | undefined,
    readonly locale: WLocale,
  ) {}

  /** The x values from a column. Without a column, they are the rows' numbers from 1. */
  read(model: WAbstractItemModel, column: ChartColumn | undefined): XValues {
    const byColumn = this.#read.get(model) ?? new Map<ChartColumn | undefined, XValues>();
    this.#read.set(model, byColumn);
    let found = byColumn.get(column);
    if (!found) {
      const values = this.#values(model, column);
      const rows = ascendingOrder(values);
      byColumn.set(column, (found = { x: rows ? valuesAt(values, rows) : values, rows }));
    }
    return found;
  }

  #values(model: WAbstractItemModel, column: ChartColumn | undefined): Float64Array {
    const { values, kind } =
      column === undefined ? { values: rowNumbers(model), kind: 'number' as const } : readColumn(model, column);
    if (values.length > 0) this.kind ??= kind;
    if (this.scale ? this.scale !== 'category' : this.kind !== 'text') return values;
    const format = numberFormat(this.locale.name, {});
    const labels = column === undefined ? Array.from(values, format.format) : readLabels(model, column, this.locale);
    return this.#positionsOf(labels);
  }

  /** The first column gives each row a place, even if two have one name. Later columns find theirs by name. */
  #positionsOf(labels: string[]): Float64Array {
    if (this.categories.length === 0) {
      this.categories = labels;
      return Float64Array.from(labels.keys());
    }
    const positions = new Map(this.categories.map((label, position) => [label, position]));
    return Float64Array.from(labels, (label) => {
      if (!positions.has(label)) positions.set(label, this.categories.push(label) - 1);
      return positions.get(label) ?? NaN;
    });
  }
}

function rowNumbers(model: WAbstractItemModel): Float64Array {
  const numbers = new Float64Array(rowCountOf(model));
  for (let row = 0; row < numbers.length; row++) numbers[row] = row + 1;
  return numbers;
}
