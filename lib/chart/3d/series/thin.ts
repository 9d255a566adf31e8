import type { Series3DSpec } from '../chart-3d-spec.js';
import { markCount, rowOf, type WAxisValues, type WSeriesData3D } from './series-data.js';

/** At most `wanted` positions below `count`, evenly spread, with the first and the last. */
function spread(count: number, wanted: number): number[] {
  const length = Math.min(count, Math.max(2, Math.floor(wanted)));
  return Array.from({ length }, (_, index) => Math.round((index * (count - 1)) / Math.max(1, length - 1)));
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** One point from each of `wanted` stretches of rows, out of step with any period in them, and the lowest and highest. */
function sample(values: Float64Array, wanted: number): number[] {
  let [lowest, highest] = [0, 0];
  for (let point = 0; point < values.length; point++) {
    const value = values[point] ?? NaN;
    if (!Number.isFinite(value)) continue;
    if (!(value >= (values[lowest] ?? NaN))) lowest = point;
    if (!(value <= (values[highest] ?? NaN))) highest = point;
  }
  const length = Math.max(0, Math.floor(wanted) - 2);
  const startOf = (stretch: number): number => Math.floor((stretch * values.length) / length);
  const points = Array.from(
    { length },
    (_, at) => startOf(at) + Math.floor(((at * GOLDEN_RATIO) % 1) * (startOf(at + 1) - startOf(at))),
  );
  return [...new Set([...points, lowest, highest])].sort((a, b) => a - b);
}

const pick = (axis: WAxisValues, positions: number[]): WAxisValues => ({
  ...axis,
  values: Float64Array.from(positions, (position) => axis.values[position] ?? NaN),
});

function withPoints(data: WSeriesData3D, points: number[]): WSeriesData3D {
  const { colors, sizes, labels, colorValues, sizeValues } = data;
  return {
    ...data,
    z: pick(data.z, points),
    colorValues: colorValues && pick(colorValues, points),
    sizeValues: sizeValues && pick(sizeValues, points),
    colors: colors && Uint32Array.from(points, (point) => colors[point] ?? 0),
    sizes: sizes && Float32Array.from(points, (point) => sizes[point] ?? 0),
    labels: labels && points.map((point) => labels[point] ?? ''),
  };
}

function thinGrid(data: WSeriesData3D, wanted: number): WSeriesData3D {
  const [rows, columns] = [data.x.values.length, data.y.values.length];
  // The shorter side keeps all its lines for as long as it can.
  const side = Math.min(rows, columns, Math.floor(Math.sqrt(wanted)));
  const xs = spread(rows, rows <= columns ? side : wanted / side);
  const ys = spread(columns, rows <= columns ? wanted / side : side);
  const own = data.columns;
  return {
    ...withPoints(
      data,
      xs.flatMap((x) => ys.map((y) => x * columns + y)),
    ),
    x: pick(data.x, xs),
    y: pick(data.y, ys),
    rows: Uint32Array.from(xs, (x) => rowOf(data, x * columns)),
    columns: typeof own === 'number' ? own : Uint32Array.from(ys, (y) => own[y] ?? 0),
  };
}

function thinData(data: WSeriesData3D, share: number): WSeriesData3D {
  const { lines, triangles } = data;
  const some = (points: Uint32Array, corners: number): Uint32Array =>
    Uint32Array.from(
      spread(points.length / corners, (share * points.length) / corners).flatMap((at) => [
        ...points.subarray(at * corners, (at + 1) * corners),
      ]),
    );
  if (lines || triangles)
    return { ...data, lines: lines && some(lines, 2), triangles: triangles && some(triangles, 3) };
  const wanted = Math.max(4, share * markCount(data));
  if (data.grid) return thinGrid(data, wanted);
  const points = sample(data.z.values, wanted);
  const rows = Uint32Array.from(points, (point) => rowOf(data, point));
  return { ...withPoints(data, points), x: pick(data.x, points), y: pick(data.y, points), rows };
}

const thinnedData = new WeakMap<WSeriesData3D, { share: number; data: WSeriesData3D }>();

/** The series with about `limit` marks together. Small ones stay whole, and the large ones share what is left. */
export function thinned<Series extends Pick<Series3DSpec, 'data'>>(all: readonly Series[], limit: number): Series[] {
  let [left, most] = [limit, Infinity];
  const counts = all.map(({ data }) => markCount(data)).sort((a, b) => a - b);
  for (const [index, count] of counts.entries()) {
    if (count * (counts.length - index) > left) {
      most = left / (counts.length - index);
      break;
    }
    left -= count;
  }
  return all.map((series) => {
    const share = most / markCount(series.data);
    if (share >= 1) return series;
    let known = thinnedData.get(series.data);
    if (known?.share !== share) thinnedData.set(series.data, (known = { share, data: thinData(series.data, share) }));
    return { ...series, data: known.data };
  });
}
