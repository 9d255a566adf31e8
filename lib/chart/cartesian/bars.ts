import { WPainterPath } from '../../paint/painter-path.js';
import type { WPainter } from '../../paint/painter.js';
import { colorOf } from './cartesian-spec.js';
import type { Projection } from './projection.js';

const CORNER_RADIUS = 3;
/** A line is hard to follow across bars in full colour. */
const OPACITY_BEHIND_LINES = 0.45;
/** Narrower bars are left square. */
const ROUNDED_FROM = 8;

interface Bar {
  start: number;
  width: number;
  from: number;
  to: number;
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
    const color = colorOf(series, index);
    const previous = bars.at(-1);
    if (width >= 1) bars.push({ start: middle - width / 2, width, from, to, color });
    else if (previous?.start !== Math.floor(middle))
      bars.push({ start: Math.floor(middle), width: 1, from, to, color });
    else {
      const ends = [previous.from, previous.to, from, to];
      [previous.from, previous.to] = [Math.min(...ends), Math.max(...ends)];
    }
  }
  return bars;
}

/** Adds a bar whose far end has round corners. */
function addBar(path: WPainterPath, projection: Projection, { start, width, from, to }: Bar): void {
  const end = start + width;
  const radius = width < ROUNDED_FROM || projection.layer.inStack ? 0 : Math.min(CORNER_RADIUS, Math.abs(to - from));
  const shoulder = to - Math.sign(to - from) * radius;
  const at = (along: number, across: number): [number, number] => projection.point(along, across);
  path.moveTo(...at(start, from)).lineTo(...at(start, shoulder));
  if (radius > 0) path.quadTo(...at(start, to), ...at(start + radius, to));
  path.lineTo(...at(end - radius, to));
  if (radius > 0) path.quadTo(...at(end, to), ...at(end, shoulder));
  path.lineTo(...at(end, from)).closeSubPath();
}

/** Draws a layer's bars from `start` up to `end`. */
export function paintBars(painter: WPainter, projection: Projection, start: number, end: number): void {
  const paths = new Map<string, WPainterPath>();
  for (const bar of barsOf(projection, start, end)) {
    const path = paths.get(bar.color) ?? new WPainterPath();
    paths.set(bar.color, path);
    addBar(path, projection, bar);
  }
  const { layers } = projection.plotted.arrangement;
  const behindLines = layers.some(({ index, series }) => index > projection.layer.index && series.type !== 'bar');
  const opacity = painter.opacity();
  if (behindLines) painter.setOpacity(opacity * OPACITY_BEHIND_LINES);
  for (const [color, path] of paths) painter.fillPath(path, color);
  painter.setOpacity(opacity);
}
