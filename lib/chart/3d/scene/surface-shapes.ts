import type { Series3DSpec } from '../chart-3d-spec.js';
import { shadeOf, type Faces, type Lines, type Shapes } from './shapes.js';
import { vertexAt, type Bounds, type Space } from './space.js';

/** More lines than this along one side would hide the surface that they lie on. */
const MOST_MESH_LINES = 60;

/** Two triangles for each cell whose four corners have a value. */
function cellsOf(present: Uint8Array, rows: number, columns: number): Uint32Array {
  const indices = new Uint32Array(6 * Math.max(0, rows - 1) * Math.max(0, columns - 1));
  let count = 0;
  for (let row = 0; row < rows - 1; row++) {
    for (let a = row * columns; a < (row + 1) * columns - 1; a++) {
      const b = a + columns;
      if (!present[a] || !present[a + 1] || !present[b] || !present[b + 1]) continue;
      indices[count] = indices[count + 3] = a;
      indices[count + 1] = b;
      indices[count + 2] = indices[count + 4] = b + 1;
      indices[count + 5] = a + 1;
      count += 6;
    }
  }
  return indices.subarray(0, count);
}

function shadesOf(positions: Float32Array, present: Uint8Array, columns: number): Float32Array {
  const slope = (from: number, to: number, along: number): number =>
    ((positions[3 * to + 2] ?? 0) - (positions[3 * from + 2] ?? 0)) /
      ((positions[3 * to + along] ?? 0) - (positions[3 * from + along] ?? 0)) || 0;
  const rows = present.length / columns;
  // Between lines that are much closer than those across them, rounded values would show as streaks of light.
  const [reachX, reachY] = [Math.ceil(rows / columns / 3), Math.ceil(columns / rows / 3)];
  const near = (point: number, offset: number): number => (present[point + offset] ? point + offset : point);
  const shades = new Float32Array(present.length);
  for (let point = 0; point < present.length; point++) {
    const column = point % columns;
    const row = (point - column) / columns;
    const alongX = slope(
      near(point, -Math.min(reachX, row) * columns),
      near(point, Math.min(reachX, rows - 1 - row) * columns),
      0,
    );
    const alongY = slope(
      near(point, -Math.min(reachY, column)),
      near(point, Math.min(reachY, columns - 1 - column)),
      1,
    );
    shades[point] = shadeOf(-alongX, -alongY, 1);
  }
  return shades;
}

function meshOf({ positions }: Faces, present: Uint8Array, rows: number, columns: number): number[] {
  const isDrawn = (line: number, count: number): boolean =>
    line % Math.ceil(count / MOST_MESH_LINES) === 0 || line === count - 1;
  const ends: number[] = [];
  const join = (from: number, to: number): void => {
    if (present[from] && present[to]) ends.push(...vertexAt(positions, from), ...vertexAt(positions, to));
  };
  for (let point = 0; point < present.length; point++) {
    const column = point % columns;
    if (column < columns - 1 && isDrawn((point - column) / columns, rows)) join(point, point + 1);
    if (isDrawn(column, columns)) join(point, point + columns);
  }
  return ends;
}

/** Where each triangle crosses each height. */
function isoLinesOf({ positions, indices }: Faces, heights: number[]): number[] {
  const ends: number[] = [];
  const cross = (from: number, to: number, height: number): void => {
    const start = positions[3 * from + 2] ?? 0;
    const end = positions[3 * to + 2] ?? 0;
    if (start < height === end < height) return;
    const share = (height - start) / (end - start);
    const between = (along: number): number =>
      (positions[3 * from + along] ?? 0) * (1 - share) + (positions[3 * to + along] ?? 0) * share;
    ends.push(between(0), between(1), height);
  };
  for (const height of heights) {
    for (let at = 0; at < indices.length; at += 3) {
      for (let side = 0; side < 3; side++) cross(indices[at + side] ?? 0, indices[at + ((side + 1) % 3)] ?? 0, height);
    }
  }
  return ends;
}

/** A grid as a surface, with its mesh and iso lines. */
export function surfaceShapes({ data, looks }: Series3DSpec, space: Space, bounds: Bounds): Shapes {
  const [rows, columns] = [data.x.values.length, data.y.values.length];
  const positions = space.positions(data);
  const present = new Uint8Array(rows * columns);
  const { colorScale, mesh, isoLevels = [] } = looks;
  const levels = colorScale && new Float32Array(present.length);
  for (let point = 0; point < present.length; point++) {
    const sum = (positions[3 * point] ?? NaN) + (positions[3 * point + 1] ?? NaN) + (positions[3 * point + 2] ?? NaN);
    present[point] = Number.isNaN(sum) ? 0 : 1;
    if (levels)
      levels[point] = ((data.z.values[point] ?? 0) - colorScale.minimum) / (colorScale.maximum - colorScale.minimum);
  }
  const faces: Faces = {
    kind: 'quads',
    positions,
    levels,
    indices: cellsOf(present, rows, columns),
    shades: shadesOf(positions, present, columns),
  };

  const lift = Math.hypot((2 * space.half[0]) / Math.max(1, rows - 1), (2 * space.half[1]) / Math.max(1, columns - 1));
  const lines: Lines[] = [];
  if (mesh)
    lines.push({
      positions: new Float32Array(meshOf(faces, present, rows, columns)),
      color: '#10122b',
      opacity: 0.22,
      lift,
    });
  const heights = isoLevels.map((level) => Math.fround(space.place('z', level)));
  if (heights.length > 0)
    lines.push({ positions: new Float32Array(isoLinesOf(faces, heights)), color: '#ffffff', opacity: 0.7, lift });
  return { faces, lines, bounds };
}
