import { WPainterPath } from '../../paint/painter-path.js';
import type { WPainter } from '../../paint/painter.js';
import { WRectF } from '../../paint/rect.js';
import type { Projection } from './projection.js';

const CORNER_RADIUS = 2;
/** Narrower bars are left square. */
const ROUNDED_FROM = 8;

interface Bar {
  start: number;
  width: number;
  low: number;
  high: number;
  color: string;
}

/** The bars from `start` up to `end`. Those thinner than a pixel merge into one per pixel, which spans them all. */
function barsOf(projection: Projection, start: number, end: number): Bar[] {
  const { series, top, base } = projection.layer;
  const bars: Bar[] = [];
  for (let index = start; index < end; index++) {
    const [from, to] = [projection.baseline(base?.[index]), projection.across(top[index] ?? NaN)];
    const { middle, width } = projection.bar(series.x[index] ?? NaN);
    if (Number.isNaN(from + to + middle + width)) continue;
    const color = series.pointColors?.[series.rows?.[index] ?? index] ?? series.color;
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const previous = bars.at(-1);
    if (width >= 1) bars.push({ start: middle - width / 2, width, low, high, color });
    else if (previous?.start !== Math.floor(middle)) bars.push({ start: Math.floor(middle), width: 1, low, high, color });
    else [previous.low, previous.high] = [Math.min(previous.low, low), Math.max(previous.high, high)];
  }
  return bars;
}

/** Draws a layer's bars from `start` up to `end`. */
export function paintBars(painter: WPainter, projection: Projection, start: number, end: number): void {
  const paths = new Map<string, WPainterPath>();
  for (const { start: along, width, low, high, color } of barsOf(projection, start, end)) {
    const path = paths.get(color) ?? new WPainterPath();
    paths.set(color, path);
    const rect = new WRectF(...projection.point(along, low), ...projection.point(width, high - low));
    path.addRect(rect, width >= ROUNDED_FROM && !projection.layer.inStack ? CORNER_RADIUS : 0);
  }
  for (const [color, path] of paths) painter.fillPath(path, color);
}
