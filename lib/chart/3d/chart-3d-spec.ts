import type { AxisSpec } from '../axis/axis.js';
import type { AxisRange } from '../axis/range.js';
import type { ChartSpec, MarkerType } from '../chart-spec.js';
import type { ColorScale } from './color-scale.js';
import type { Axis3D, WSeriesData3D } from './series/series-data.js';

/** Three numbers: along x, y and z. */
export type Vector = [x: number, y: number, z: number];

/** How the values of a grid are drawn. */
export type GridType = 'point' | 'surface' | 'bar';

/** For each axis, the lowest and the highest value to draw. */
export type Clipping = Partial<Record<Axis3D, { minimum?: number; maximum?: number }>>;

/** How a series is drawn. It is small enough to compare as JSON. */
export interface SeriesLooks {
  type: GridType;
  /** As CSS, for what neither the model nor the colour map colours. */
  color: string;
  colorScale?: ColorScale;
  pointSize: number;
  marker: MarkerType;
  sprite: string;
  droplines?: boolean;
  mesh?: boolean;
  isoLevels?: readonly number[];
  clip?: Clipping;
  barWidth?: number;
  /** Which of how many series of bars it is; they stand side by side. */
  slot?: [index: number, count: number];
  renderer?: string;
}

/** A series as plain data. */
export interface Series3DSpec {
  name: string;
  looks: SeriesLooks;
  data: WSeriesData3D;
  /** How many marks the series has in full; `data` may hold fewer. */
  total: number;
  /** Where the legend of its colour map is, if it shows one. */
  colorMapSide?: 'left' | 'right';
}

/** An axis with its range decided. */
export interface Axis3DSpec extends AxisSpec {
  range: AxisRange;
}

/** A 3D chart as plain data. */
export interface Chart3DSpec extends ChartSpec {
  axes: Record<Axis3D, Axis3DSpec>;
  /** Half of each side of the box. */
  half: Vector;
  /** The elements of the camera, row by row. */
  camera: number[];
  /** Rises each time that code sets the camera, which overrules a reader who has turned the chart. */
  cameraRevision: number;
  series: Series3DSpec[];
  /** Says that only {1} of {2} points are drawn. */
  thinningPattern: string;
}

/** The number of intervals that a linear axis is rounded to. */
export const INTERVALS = 7;
