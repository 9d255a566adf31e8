import { WColor } from '../../../core/color.js';
import type { WLocale } from '../../../core/locale.js';
import type { WAbstractItemModel } from '../../../model/items/abstract-item-model.js';
import type { AxisScale, ValueKind } from '../../axis/axis.js';
import { kindOf, labelOf, numberOf, readColumn, readHeader, readLabels, type ChartColumn } from '../../read-column.js';
import { packColor } from '../color-scale.js';
import { categorized, columnOf, rowOf, type Axis3D, type WAxisValues, type WSeriesData3D } from './series-data.js';

/** What a series reads its data with. */
export interface WSeriesReader {
  /** The series' model, or the chart's. */
  model: WAbstractItemModel;
  /** The language of labels. */
  locale: WLocale;
  /** A column as numbers. For an axis, text becomes categories, as does anything on a category axis. */
  column(column: ChartColumn, axis?: Axis3D): WAxisValues;
  /** The same for values from elsewhere. */
  cells(cells: readonly unknown[], axis: Axis3D): WAxisValues;
}

/** A reader for a model, on axes whose scales may be set. */
export function seriesReader(
  model: WAbstractItemModel,
  locale: WLocale,
  scales: Partial<Record<Axis3D, AxisScale>>,
): WSeriesReader {
  const isCategory = (axis: Axis3D | undefined, kind: ValueKind | undefined): boolean =>
    axis !== undefined && (scales[axis] ? scales[axis] === 'category' : kind === 'text' && axis !== 'z');
  return {
    model,
    locale,
    column(column, axis) {
      const numbers = readColumn(model, column);
      const name = readHeader(model, column, locale);
      return { ...(isCategory(axis, numbers.kind) ? categorized(readLabels(model, column, locale)) : numbers), name };
    },
    cells(cells, axis) {
      const kind = cells.map(kindOf).find(Boolean);
      if (isCategory(axis, kind)) return categorized(cells.map((cell) => labelOf(cell, locale)));
      return { values: Float64Array.from(cells, numberOf), kind };
    },
  };
}

/** The packed colour in a cell, or 0 if it holds none. */
export function colorIn(cell: unknown): number {
  const color = typeof cell === 'string' && WColor.isValid(cell) ? new WColor(cell) : cell;
  return color instanceof WColor && !color.isDefault() ? packColor(color) : 0;
}

/** The data with the colours and sizes that the marker roles of its cells give. */
export function withMarkerRoles(data: WSeriesData3D, model: WAbstractItemModel, pointSize: number): WSeriesData3D {
  const count = data.z.values.length;
  let { colors, sizes } = data;
  for (let point = 0; point < count; point++) {
    const row = rowOf(data, point);
    const column = columnOf(data, point);
    const color = model.dataAt(row, column, 'markerBrushColor');
    const factor = model.dataAt(row, column, 'markerScaleFactor');
    const packed = color == null ? 0 : colorIn(color);
    if (packed !== 0) (colors ??= new Uint32Array(count))[point] = packed;
    if (typeof factor !== 'number' || !(factor >= 0)) continue;
    sizes ??= new Float32Array(count).fill(pointSize);
    sizes[point] = factor * (sizes[point] ?? pointSize);
  }
  return { ...data, colors, sizes };
}
