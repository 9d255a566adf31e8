import { WPainterPath } from '../../paint/painter-path.js';
import type { WPainter } from '../../paint/painter.js';
import { paintMarkers } from '../markers.js';
import type { Projection } from './projection.js';
import { valuesAt } from './sorted-values.js';
import { monotoneSlopes, traceAll, traceBand, type Run, type TraceInput } from './trace.js';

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

/** The runs of some values of a layer. A point is missing where the layer's top or its base is. */
function runsOf(projection: Projection, y: Float64Array, start: number, end: number, isBase = false): Run[] {
  const { series, top, base } = projection.layer;
  const { along } = projection;
  const across = isBase ? (value: number): number => projection.baseline(value) : projection.across;
  const input: TraceInput = { x: series.x, y, mask: isBase ? top : base, start, end, along, across };
  const { rows } = series;
  if (series.rowOrder && rows && series.type !== 'area') {
    const order = rows.map((_, index) => index).sort((a, b) => (rows[a] ?? 0) - (rows[b] ?? 0));
    return traceAll({ ...input, x: valuesAt(series.x, order), y: valuesAt(y, order), start: 0, end: order.length });
  }
  return end - start > DENSE_FROM * projection.length ? traceBand(input) : traceAll(input);
}

function paintArea(painter: WPainter, projection: Projection, runs: Run[], baseRuns: Run[] | undefined): void {
  const path = new WPainterPath();
  const zero = projection.baseline();
  const basePoints = baseRuns?.flatMap(({ points, otherEdge }) => otherEdge ?? points);
  let baseAt = 0;
  for (const { points } of runs) {
    const [first = 0, last = 0] = [points[0], points.at(-2)];
    let back = [last, zero, first, zero];
    if (basePoints) {
      // The base can run on where the top has no place, as on a log axis, so it is cut to the stretch of this run.
      const within = (at: number): boolean => Math.abs((basePoints[at] ?? NaN) - (first + last) / 2) <= Math.abs(last - first) / 2 + 1;
      while (baseAt < basePoints.length && !within(baseAt)) baseAt += 2;
      const from = baseAt;
      while (within(baseAt) && baseAt - from < points.length) baseAt += 2;
      back = reversed(basePoints.slice(from, baseAt));
    }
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
  for (const { points, otherEdge } of runs) {
    if (points.length === 2) loners.push(...projection.point(points[0] ?? 0, points[1] ?? 0));
    if (otherEdge) addLine(band, projection, points.concat(reversed(otherEdge))).closeSubPath();
    else if (type === 'curve' && !rowOrder) addCurve(line, projection, points);
    else addLine(line, projection, points);
  }
  const pen = { color, width, capStyle: 'round', joinStyle: 'round' } as const;
  painter.strokePath(line, { ...pen, style: dashed ? 'dash' : 'solid' });
  painter.fillPath(band, color);
  painter.strokePath(band, pen);
  // A value between two gaps has no line, and would otherwise not show at all.
  paintMarkers(painter, loners, 'circle', width + 2, color);
}

/** Draws a layer's line or curve from `start` up to `end`, over its area if it has one. */
export function paintLine(painter: WPainter, projection: Projection, start: number, end: number): void {
  const { series, top, base } = projection.layer;
  const count = end - start;
  // The count alone decides, so that a line is as thick in the server's picture as in the browser's.
  const width = series.lineWidth ?? (count > 1200 ? 1 : count > 200 || series.type === 'area' ? 1.5 : 2);
  const runs = runsOf(projection, top, start, end);
  if (series.type === 'area') {
    const baseRuns = base && runsOf(projection, base, start, end, true);
    paintArea(painter, projection, runs, baseRuns);
    if (series.from && baseRuns) paintRuns(painter, projection, baseRuns, width);
  }
  paintRuns(painter, projection, runs, width);
}
