import { WPainterPath } from '../../paint/painter-path.js';
import type { WPainter } from '../../paint/painter.js';
import { paintMarkers } from '../markers.js';
import type { Projection } from './projection.js';
import { monotoneSlopes, traceAll, traceBand, type Run } from './trace.js';

/** With more points than this to a pixel, a line is drawn as the band that it fills. */
const DENSE_FROM = 4;
const AREA_OPACITY = 0.18;
const STACKED_AREA_OPACITY = 0.72;

function reversed(points: number[]): number[] {
  return points.map((_, at) => points[points.length - 2 - at + 2 * (at % 2)] ?? 0);
}

function addLine(path: WPainterPath, projection: Projection, points: number[]): WPainterPath {
  for (let at = 0; at < points.length; at += 2) {
    const [x, y] = projection.point(points[at] ?? 0, points[at + 1] ?? 0);
    if (at === 0) path.moveTo(x, y);
    else path.lineTo(x, y);
  }
  return path;
}

function addCurve(path: WPainterPath, projection: Projection, points: number[]): void {
  const slopes = monotoneSlopes(points);
  addLine(path, projection, points.slice(0, 2));
  for (let index = 1; index < slopes.length; index++) {
    const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = points.slice(2 * index - 2, 2 * index + 2);
    const third = (x1 - x0) / 3;
    path.cubicTo(
      ...projection.point(x0 + third, y0 + third * (slopes[index - 1] ?? 0)),
      ...projection.point(x1 - third, y1 - third * (slopes[index] ?? 0)),
      ...projection.point(x1, y1),
    );
  }
}

function runsOf(projection: Projection, start: number, end: number): Run[] {
  const { rows, rowOrder, type } = projection.layer.series;
  if (rowOrder && rows && type !== 'area') {
    return traceAll(
      projection,
      [...rows.keys()].sort((a, b) => (rows[a] ?? 0) - (rows[b] ?? 0)),
    );
  }
  if (end - start > DENSE_FROM * projection.length) return traceBand(projection, start, end);
  return traceAll(
    projection,
    Array.from({ length: end - start }, (_, index) => start + index),
  );
}

function paintArea(painter: WPainter, projection: Projection, runs: Run[]): void {
  const path = new WPainterPath();
  const zero = projection.baseline();
  for (const { points, base } of runs) {
    const back = base.length > 0 ? reversed(base) : [points.at(-2) ?? 0, zero, points[0] ?? 0, zero];
    addLine(path, projection, points.concat(back)).closeSubPath();
  }
  const opacity = painter.opacity();
  painter.setOpacity(opacity * (projection.layer.inStack ? STACKED_AREA_OPACITY : AREA_OPACITY));
  painter.fillPath(path, projection.layer.series.color);
  painter.setOpacity(opacity);
}

function paintRuns(painter: WPainter, projection: Projection, runs: Run[], width: number): void {
  const { color, dashed, type, rowOrder } = projection.layer.series;
  const [line, band] = [new WPainterPath(), new WPainterPath()];
  const loners: number[] = [];
  for (const { points, lowEdge } of runs) {
    if (points.length === 2) loners.push(...projection.point(points[0] ?? 0, points[1] ?? 0));
    if (lowEdge) addLine(band, projection, points.concat(reversed(lowEdge))).closeSubPath();
    else if (type === 'curve' && !rowOrder) addCurve(line, projection, points);
    else addLine(line, projection, points);
  }
  const pen = { color, width, capStyle: 'round', joinStyle: 'round' } as const;
  painter.strokePath(line, { ...pen, style: dashed ? 'dash' : 'solid' });
  painter.setPen(pen);
  painter.setBrush(color);
  painter.drawPath(band);
  // A value between two gaps has no line, and would otherwise not show at all.
  paintMarkers(painter, loners, 'circle', width + 3, color);
}

/** Draws a layer's line or curve from `start` up to `end`, over its area if it has one. */
export function paintLine(painter: WPainter, projection: Projection, start: number, end: number): void {
  const { series } = projection.layer;
  const count = end - start;
  // The count alone decides, so that a line is as thick in the server's picture as in the browser's.
  const width = series.lineWidth ?? (count > 1200 ? 1 : count > 200 || series.type === 'area' ? 1.5 : 2);
  const runs = runsOf(projection, start, end);
  if (series.type === 'area') paintArea(painter, projection, runs);
  if (series.type === 'area' && series.from) {
    paintRuns(
      painter,
      projection,
      runs.map(({ base }) => ({ points: base, base: [] })),
      width,
    );
  }
  paintRuns(painter, projection, runs, width);
}
