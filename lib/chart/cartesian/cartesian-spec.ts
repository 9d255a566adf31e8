import type { AxisSpec } from '../axis/axis.js';
import type { ChartSpec, LegendEntry, MarkerType } from '../chart-spec.js';

/** How a series is drawn. A `curve` is a smooth line that never overshoots its points. */
export type SeriesType = 'line' | 'curve' | 'point' | 'area' | 'bar';

/** A series as plain data. Its points are in the order of x, and each has a finite x. */
export interface SeriesSpec {
  name: string;
  type: SeriesType;
  axis: 'y' | 'y2';
  color: string;
  stacked: boolean;
  dashed: boolean;
  lineWidth: number | undefined;
  marker: MarkerType | undefined;
  markerSize: number;
  /** Whether the line joins the points in the order of their rows. */
  rowOrder: boolean;
  x: Float64Array;
  /** NaN is a missing value. */
  y: Float64Array;
  /** Where each bar or the area starts, if not at zero. */
  from?: Float64Array;
  /** The model's row for each point, where that is not the point's position. */
  rows?: Uint32Array;
  /** The colours that the model gives single bars or points, by row. */
  pointColors?: (string | undefined)[];
  /** The names of the points, by row. */
  pointNames?: string[];
}

/** A cartesian chart as plain data. */
export interface CartesianSpec extends ChartSpec {
  type: 'cartesian';
  horizontal: boolean;
  /** The header of the x column. */
  xName: string;
  x: AxisSpec;
  y: AxisSpec;
  y2: AxisSpec;
  series: SeriesSpec[];
}

/** What stands for a series in the legend and the tooltip. */
export function swatchOf({ type, marker, dashed }: SeriesSpec): LegendEntry['swatch'] {
  return type === 'bar' || type === 'area' ? 'square' : (marker ?? (dashed ? 'dashed' : 'line'));
}

/** The model's row for a point of a series. */
export function rowOf({ rows }: SeriesSpec, point: number): number {
  return rows?.[point] ?? point;
}

/** The colour of one bar or point. */
export function colorOf(series: SeriesSpec, point: number): string {
  return series.pointColors?.[rowOf(series, point)] ?? series.color;
}
