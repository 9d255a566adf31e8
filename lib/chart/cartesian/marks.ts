import type { WPainter } from '../../paint/painter.js';
import type { MarkerType } from '../chart-spec.js';
import { paintMarkers } from '../markers.js';
import type { Size } from '../picture.js';
import { paintBars } from './bars.js';
import { colorOf } from './cartesian-spec.js';
import { paintLine } from './lines.js';
import { Projection, type Plotted } from './projection.js';
import { windowOf } from './sorted-values.js';

const POINT_OPACITY = 0.8;
/** From this many points on, those that would hide each other are drawn once. */
const THINNED_FROM = 2000;

function paintPoints(
  painter: WPainter,
  projection: Projection,
  plot: Size,
  marker: MarkerType,
  [start, end]: [number, number],
): void {
  const { series, top } = projection.layer;
  const cell = Math.max(1, series.markerSize / 3);
  const taken = end - start >= THINNED_FROM ? new Set<number>() : undefined;
  const byColor = new Map<string, number[]>();
  const outside = (position: number, size: number): boolean =>
    !(Math.abs(position - size / 2) <= size / 2 + series.markerSize);
  for (let index = start; index < end; index++) {
    const [x, y] = projection.point(projection.along(series.x[index] ?? NaN), projection.across(top[index] ?? NaN));
    if (outside(x, plot.width) || outside(y, plot.height)) continue;
    const key = Math.round(x / cell) * 0x8000 + Math.round(y / cell);
    if (taken?.has(key)) continue;
    taken?.add(key);
    const color = colorOf(series, index);
    const points = byColor.get(color) ?? [];
    if (points.push(x, y) === 2) byColor.set(color, points);
  }
  const opacity = painter.opacity();
  if (series.type === 'point') painter.setOpacity(opacity * POINT_OPACITY);
  for (const [color, points] of byColor) paintMarkers(painter, points, marker, series.markerSize, color);
  painter.setOpacity(opacity);
}

/** Draws every series that is shown, from back to front. */
export function paintLayers(painter: WPainter, plotted: Plotted, plot: Size): void {
  for (const layer of plotted.arrangement.layers) {
    const { x, type, marker } = layer.series;
    const projection = new Projection(plotted, layer, plot);
    const window = windowOf(x, plotted.x.minimum, plotted.x.maximum, 1);
    if (type === 'bar') paintBars(painter, projection, ...window);
    else if (type !== 'point') paintLine(painter, projection, ...window);
    if (marker && type !== 'bar') paintPoints(painter, projection, plot, marker, window);
  }
}
