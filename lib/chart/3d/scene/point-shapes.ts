import type { Series3DSpec } from '../chart-3d-spec.js';
import { colorizer } from '../color-scale.js';
import { MAX_POINT_SIZE } from '../series/abstract-data-series-3d.js';
import { shadeOf, type Dots, type Faces, type Lines, type Shapes } from './shapes.js';
import { isWithin, vertexAt, type Bounds, type Space } from './space.js';

/** Makes the function that gives a point's packed colour: its own, else the colour map's, else 0 for the series'. */
export function pointColors({ data, looks }: Series3DSpec): (point: number) => number {
  const colorOf = looks.colorScale && colorizer(looks.colorScale);
  const { colors } = data;
  const { values } = data.colorValues ?? data.z;
  return (point) => colors?.[point] || (colorOf?.(values[point] ?? NaN) ?? 0);
}

function dotsOf(series: Series3DSpec, positions: Float32Array, bounds: Bounds): Dots {
  const total = positions.length / 3;
  const [points, colors, sizes] = [new Uint32Array(total), new Uint32Array(total), new Float32Array(total)];
  const colorOf = pointColors(series);
  const { data, looks } = series;
  let count = 0;
  for (let point = 0; point < total; point++) {
    const x = positions[3 * point] ?? NaN;
    const y = positions[3 * point + 1] ?? NaN;
    const z = positions[3 * point + 2] ?? NaN;
    const size = data.sizes?.[point] ?? looks.pointSize;
    if (!(size > 0) || !isWithin(bounds, x, y, z)) continue;
    positions[3 * count] = x;
    positions[3 * count + 1] = y;
    positions[3 * count + 2] = z;
    sizes[count] = Math.min(MAX_POINT_SIZE, size);
    colors[count] = colorOf(point);
    points[count++] = point;
  }
  return {
    positions: positions.subarray(0, 3 * count),
    points: points.subarray(0, count),
    colors: colors.subarray(0, count),
    sizes: sizes.subarray(0, count),
  };
}

function droplinesOf(dots: Dots, floor: number, color: string): Lines {
  const positions = new Float32Array(2 * dots.positions.length);
  const colors = new Uint32Array(2 * dots.colors.length);
  dots.colors.forEach((own, dot) => {
    const [x, y, z] = vertexAt(dots.positions, dot);
    positions.set([x, y, z, x, y, floor], 6 * dot);
    colors.fill(own, 2 * dot, 2 * dot + 2);
  });
  return { positions, colors, color, opacity: 0.45, lift: -0.01 };
}

/** A marker for each point, with its dropline. */
export function pointShapes(series: Series3DSpec, space: Space, bounds: Bounds): Shapes {
  const dots = dotsOf(series, space.positions(series.data), bounds);
  const { droplines, color } = series.looks;
  return { dots, lines: droplines ? [droplinesOf(dots, space.place('z', space.scales.z.minimum), color)] : [], bounds };
}

/** The lines and triangles that a series of a user's own type names. One with a missing corner is left out. */
export function joinedShapes(series: Series3DSpec, space: Space, bounds: Bounds): Shapes {
  const all = space.positions(series.data);
  const colorOf = pointColors(series);
  const corners = (
    listed: Uint32Array = new Uint32Array(0),
    size: number,
  ): Required<Pick<Faces, 'points' | 'positions' | 'colors'>> => {
    const isWhole = (start: number): boolean =>
      start + size <= listed.length &&
      listed.subarray(start, start + size).every((point) => vertexAt(all, point).every(Number.isFinite));
    const points = listed.filter((_, at) => isWhole(at - (at % size)));
    const positions = Float32Array.from(
      { length: 3 * points.length },
      (_, at) => all[3 * (points[Math.floor(at / 3)] ?? 0) + (at % 3)] ?? 0,
    );
    return { points, positions, colors: points.map(colorOf) };
  };
  const triangles = corners(series.data.triangles, 3);
  const shades = Float32Array.from(triangles.points, (_, vertex) => {
    const first = vertex - (vertex % 3);
    const [ax, ay, az] = vertexAt(triangles.positions, first);
    const [bx, by, bz] = vertexAt(triangles.positions, first + 1);
    const [cx, cy, cz] = vertexAt(triangles.positions, first + 2);
    const [ux, uy, uz, vx, vy, vz] = [bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az];
    return shadeOf(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  });
  const { positions, colors } = corners(series.data.lines, 2);
  return {
    faces: { ...triangles, shades, kind: 'triangles', indices: triangles.points.map((_, vertex) => vertex) },
    lines: [{ positions, colors, color: series.looks.color, opacity: 1, lift: 0.01 }],
    bounds,
  };
}
