/** An unbroken stretch of a series, as pairs of numbers: along the x axis, then across it. */
export interface Run {
  points: number[];
  /** Where the points are denser than the pixels, `points` is one edge of the band that they fill, and this the other. */
  otherEdge?: number[];
}

/** The points to trace, and where they go. */
export interface TraceInput {
  x: Float64Array;
  y: Float64Array;
  /** A point is also missing where this is NaN. */
  mask?: Float64Array | undefined;
  start: number;
  end: number;
  /** Pixels for an x. */
  along: (x: number) => number;
  /** Pixels for a value; NaN for one that has no place. */
  across: (y: number) => number;
}

/** Every point, in runs that end at missing values. */
export function traceAll({ x, y, mask, start, end, along, across }: TraceInput): Run[] {
  const runs: Run[] = [];
  let points: number[] | undefined;
  for (let index = start; index < end; index++) {
    const [position, value] = [along(x[index] ?? NaN), across(y[index] ?? NaN)];
    if (Number.isNaN(position + value) || Number.isNaN(mask?.[index])) {
      points = undefined;
      continue;
    }
    if (!points) runs.push({ points: (points = []) });
    points.push(position, value);
  }
  return runs;
}

/** The points of one pixel column, as positions in the series. */
interface Column {
  pixel: number;
  first: number;
  last: number;
  lowest: number;
  highest: number;
}

/** The first position after `start` whose point lies in another pixel column. */
function columnEnd({ x, end, along }: TraceInput, start: number, pixel: number): number {
  let [low, high] = [start + 1, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (Object.is(Math.floor(along(x[middle] ?? NaN)), pixel)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function scanColumn({ y, mask }: TraceInput, start: number, end: number, pixel: number, floor: number): Column | undefined {
  let [first, last, lowest, highest, low, high] = [-1, -1, -1, -1, Infinity, -Infinity];
  for (let index = start; index < end; index++) {
    const value = y[index] ?? NaN;
    if (!(value > floor && value < Infinity) || (mask !== undefined && Number.isNaN(mask[index]))) continue;
    if (first < 0) first = index;
    last = index;
    if (value < low) {
      low = value;
      lowest = index;
    }
    if (value > high) {
      high = value;
      highest = index;
    }
  }
  return first < 0 || Number.isNaN(pixel) ? undefined : { pixel, first, last, lowest, highest };
}

/**
 * The band that points in ascending order of x fill: the highest and the lowest of each pixel column, so that no peak
 * is lost and the work that follows depends on the width alone. A gap inside one column is too small to show.
 */
export function traceBand(input: TraceInput): Run[] {
  const { x, y, along, across } = input;
  const floor = Number.isNaN(across(0)) ? 0 : -Infinity;
  const runs: Required<Run>[] = [];
  const add = (highest: number, lowest: number): void => {
    runs.at(-1)?.points.push(along(x[highest] ?? NaN), across(y[highest] ?? NaN));
    runs.at(-1)?.otherEdge.push(along(x[lowest] ?? NaN), across(y[lowest] ?? NaN));
  };

  let previous: Column | undefined;
  for (let start = input.start; start < input.end; ) {
    const pixel = Math.floor(along(x[start] ?? NaN));
    const end = columnEnd(input, start, pixel);
    const column = scanColumn(input, start, end, pixel, floor);
    start = end;
    if (!column) continue;
    if (!previous || column.first > previous.last + 1) {
      runs.push({ points: [], otherEdge: [] });
    } else if (Math.abs(pixel - previous.pixel) > 1) {
      // Between columns that are far apart runs a single line, not a band.
      add(previous.last, previous.last);
      add(column.first, column.first);
    }
    add(column.highest, column.lowest);
    previous = column;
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
