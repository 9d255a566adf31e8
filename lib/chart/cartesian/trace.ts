import type { Projection } from './projection.js';
import { firstFrom } from './sorted-values.js';

/** An unbroken stretch of a series, as pairs of numbers: along the x axis, then across it. */
export interface Run {
  points: number[];
  /** Where the points are denser than the pixels, `points` is the high edge of the band that they fill, and this the low. */
  lowEdge?: number[];
  /** Where the area under it starts; empty if that is at zero. */
  base: number[];
}

/** Every point at the given positions, in runs that end at missing values. */
export function traceAll(projection: Projection, positions: Iterable<number>): Run[] {
  const { series, top, base, peaks } = projection.layer;
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const position of positions) {
    const along = projection.along(series.x[position] ?? NaN);
    if (Number.isNaN(along) || !peaks.has(position)) {
      run = undefined;
      continue;
    }
    if (!run) runs.push((run = { points: [], base: [] }));
    run.points.push(along, projection.across(top[position] ?? NaN));
    if (base) run.base.push(along, projection.baseline(base[position]));
  }
  return runs;
}

/** The first position after `start` whose point lies in another pixel column. */
function columnEnd(projection: Projection, start: number, end: number): number {
  const { x } = projection.layer.series;
  const scale = projection.plotted.x;
  const edge = Math.floor(projection.along(x[start] ?? NaN)) + (scale.spec.inverted ? 0 : 1);
  // What has no place on a log axis, zero and less, counts as one column.
  const limit = Number.isNaN(edge) ? Number.MIN_VALUE : scale.valueAt(edge / projection.length);
  return Math.min(end, Math.max(start + 1, firstFrom(x, limit)));
}

/**
 * The band that the points from `start` up to `end` fill: the highest and the lowest of each pixel column, so that no
 * peak is lost and the work that follows depends on the width alone. A gap inside one column is too small to show.
 */
export function traceBand(projection: Projection, start: number, end: number): Run[] {
  const { series, peaks, basePeaks } = projection.layer;
  const alongOf = (position: number): number => projection.along(series.x[position] ?? NaN);
  const runs: Required<Run>[] = [];
  const add = (first: number, last: number): void => {
    const along = (alongOf(first) + alongOf(last)) / 2;
    const { minimum, maximum } = peaks.within(first, last + 1);
    const base = basePeaks?.within(first, last + 1);
    const run = runs.at(-1);
    run?.points.push(along, projection.across(maximum));
    run?.lowEdge.push(along, projection.across(minimum));
    if (base) run?.base.push(along, projection.baseline(base.empty ? 0 : base.minimum));
  };

  let previous = -Infinity;
  for (let next = start; next < end;) {
    let first = next;
    next = columnEnd(projection, first, end);
    let last = next - 1;
    while (first <= last && !peaks.has(first)) first++;
    while (last > first && !peaks.has(last)) last--;
    if (first > last || Number.isNaN(alongOf(first))) continue;
    if (first > previous + 1) {
      runs.push({ points: [], lowEdge: [], base: [] });
    } else if (Math.abs(alongOf(first) - alongOf(previous)) > 1) {
      // Between columns that are far apart runs a single line, not a band.
      add(previous, previous);
      add(first, first);
    }
    add(first, last);
    previous = last;
  }
  return runs;
}

/** The slope at each point of a smooth curve that rises and falls only where the points do (Steffen, 1990). */
export function monotoneSlopes(points: number[]): number[] {
  const delta = (index: number, axis: 0 | 1): number =>
    (points[2 * index + 2 + axis] ?? NaN) - (points[2 * index + axis] ?? NaN);
  return Array.from({ length: points.length / 2 }, (_, index) => {
    const [widthBefore, widthAfter] = [delta(index - 1, 0), delta(index, 0)];
    const [before, after] = [delta(index - 1, 1) / widthBefore, delta(index, 1) / widthAfter];
    if (!Number.isFinite(before) || !Number.isFinite(after)) return [before, after].find(Number.isFinite) ?? 0;
    const parabola = (before * widthAfter + after * widthBefore) / (widthBefore + widthAfter);
    const slope = Math.min(Math.abs(before), Math.abs(after), Math.abs(parabola) / 2);
    return (Math.sign(before) + Math.sign(after)) * slope || 0;
  });
}
