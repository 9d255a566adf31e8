import type { WAbstractItemModel } from '../../../model/items/abstract-item-model.js';
import { columnPosition, readHeader, rowCountOf, valueAt, type ChartColumn } from '../../read-column.js';
import { withModel } from './abstract-data-series-3d.js';
import {
  positionsUpTo,
  WAbstractGridData,
  type GridLines,
  type WAbstractGridDataOptions,
} from './abstract-grid-data.js';
import type { WSeriesReader } from './read-cells.js';

/** The settings of a grid whose model holds its x and y values. */
export interface WGridDataOptions extends WAbstractGridDataOptions {
  /** The column with the x values. Default: 0. */
  xColumn?: ChartColumn;
  /** The row with the y values, or `header` for the headers of the columns. Default: 0. */
  yRow?: number | 'header';
}

function checkRow({ yRow = 0 }: WGridDataOptions): void {
  if (yRow === 'header' || (Number.isInteger(yRow) && yRow >= 0)) return;
  throw new RangeError(`WGridData: yRow is ${yRow}. Give a row's position from 0, or "header".`);
}

/** A grid of z values, in a model where one column holds the x values and one row the y values. */
export class WGridData extends WAbstractGridData<WGridDataOptions> {
  /** A series for a model, or for the chart's if there are only settings. */
  constructor(first: WAbstractItemModel | WGridDataOptions = {}, options: WGridDataOptions = {}) {
    super(withModel(first, options), checkRow);
  }

  /** Sets the column with the x values. */
  setXSeriesColumn(xColumn: ChartColumn): void {
    this.set({ xColumn });
  }

  /** Sets the row with the y values. */
  setYSeriesRow(yRow: number | 'header'): void {
    this.set({ yRow });
  }

  /** @internal */
  protected lines(reader: WSeriesReader): [GridLines, GridLines] {
    const { model, locale } = reader;
    const { xColumn = 0, yRow = 0 } = this.options;
    const column = columnPosition(model, xColumn);
    const rows = positionsUpTo(rowCountOf(model), yRow === 'header' ? -1 : yRow);
    const columns = positionsUpTo(model.columnCount(), column);
    const x = reader.cells(
      rows.map((row) => valueAt(model, row, column)),
      'x',
    );
    const y = reader.cells(
      columns.map((at) => (yRow === 'header' ? model.headerData(at) : valueAt(model, yRow, at))),
      'y',
    );
    const name = yRow === 'header' ? readHeader(model, column, locale) : undefined;
    return [
      { axis: { ...x, name }, positions: rows },
      { axis: y, positions: columns },
    ];
  }
}
