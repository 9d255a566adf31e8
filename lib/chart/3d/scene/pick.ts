import type { Series3DSpec } from '../chart-3d-spec.js';
import type { Pixel } from './frame.js';
import { shapesOf } from './series-shapes.js';
import type { Dots, Faces } from './shapes.js';
import { isWithin, vertexAt, type Bounds, type Space } from './space.js';
import type { View } from './view.js';

/** A point of a chart: the position of its series, and its own in that series' data. */
export interface PointRef {
  series: number;
  point: number;
}

interface Hit {
  point: number;
  depth: number;
  /** How many pixels the pointer is beside it. */
  miss: number;
}

/** A small point is hit from this many pixels outside it. */
const REACH = 6;

const projections = new WeakMap<Float32Array, { view: View; pixels: ArrayLike<number> }>();

/** A pointer moves many times for each turn of the chart. */
function projected(positions: Float32Array, view: View): ArrayLike<number> {
  let known = projections.get(positions);
  if (known?.view !== view) projections.set(positions, (known = { view, pixels: view.projectAll(positions) }));
  return known.pixels;
}

const isBetter = (hit: Hit, best: Hit | undefined): boolean =>
  !best || (hit.miss === best.miss ? hit.depth < best.depth : hit.miss < best.miss);

function hitDots(
  { positions, sizes, points }: Dots,
  round: boolean,
  view: View,
  { x, y }: Pixel,
  before: number,
): Hit | undefined {
  const pixels = projected(positions, view);
  let best: Hit | undefined;
  for (let dot = 0; dot < points.length; dot++) {
    const radius = (sizes[dot] ?? 0) / 2;
    const across = Math.abs((pixels[3 * dot] ?? NaN) - x);
    if (!(across <= radius + REACH)) continue;
    const down = Math.abs((pixels[3 * dot + 1] ?? NaN) - y);
    const miss = Math.max(0, (round ? Math.sqrt(across * across + down * down) : Math.max(across, down)) - radius);
    if (!(miss <= REACH)) continue;
    const hit = { point: points[dot] ?? 0, depth: pixels[3 * dot + 2] ?? 0, miss };
    if (hit.depth <= before && isBetter(hit, best)) best = hit;
  }
  return best;
}

/** The hit on a triangle, from its vertices and their shares of the pixel. Undefined where that place is cut off. */
function hitTriangle(
  { positions, points }: Faces,
  bounds: Bounds,
  pixels: ArrayLike<number>,
  corners: number[],
  shares: number[],
): Hit | undefined {
  const weights = corners.map((vertex, corner) => (shares[corner] ?? 0) / (pixels[3 * vertex + 2] ?? 1));
  const depth = 1 / weights.reduce((sum, weight) => sum + weight);
  const along = (axis: 0 | 1 | 2): number =>
    depth *
    corners.reduce((sum, vertex, corner) => sum + vertexAt(positions, vertex)[axis] * (weights[corner] ?? 0), 0);
  const [hitX, hitY, hitZ] = [along(0), along(1), along(2)];
  if (!isWithin(bounds, hitX, hitY, hitZ)) return undefined;
  // A corner that is cut off counts only if all are.
  const distanceOf = (vertex: number): number => {
    const [x, y, z] = vertexAt(positions, vertex);
    return Math.hypot(x - hitX, y - hitY, z - hitZ) + (isWithin(bounds, x, y, z) ? 0 : 1e6);
  };
  const nearest = corners.reduce((one, other) => (distanceOf(other) < distanceOf(one) ? other : one));
  return { point: points?.[nearest] ?? nearest, depth, miss: 0 };
}

function hitFaces(faces: Faces, bounds: Bounds, view: View, { x, y }: Pixel): Hit | undefined {
  const { indices } = faces;
  const pixels = projected(faces.positions, view);
  let best: Hit | undefined;
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at] ?? 0;
    const b = indices[at + 1] ?? 0;
    const c = indices[at + 2] ?? 0;
    const ax = (pixels[3 * a] ?? NaN) - x;
    const bx = (pixels[3 * b] ?? NaN) - x;
    const cx = (pixels[3 * c] ?? NaN) - x;
    if (ax * bx > 0 && ax * cx > 0) continue;
    const [ay = NaN, by = NaN, cy = NaN] = [pixels[3 * a + 1], pixels[3 * b + 1], pixels[3 * c + 1]];
    // The area between the pointer and a side is the share of the opposite corner.
    const areas = [bx * (cy - y) - cx * (by - y), cx * (ay - y) - ax * (cy - y), ax * (by - y) - bx * (ay - y)];
    const whole = areas.reduce((sum, area) => sum + area);
    const shares = areas.map((area) => area / whole);
    const hit = shares.every((share) => share >= 0) && hitTriangle(faces, bounds, pixels, [a, b, c], shares);
    if (hit && isBetter(hit, best)) best = hit;
  }
  return best;
}

/** The ends of a user's own lines stand in for them. */
function lineEnds({ data }: Series3DSpec, space: Space, bounds: Bounds): Dots | undefined {
  if (!data.lines) return undefined;
  const all = space.positions(data);
  const points = data.lines.filter((point) => isWithin(bounds, ...vertexAt(all, point)));
  const positions = Float32Array.from([...points].flatMap((point) => vertexAt(all, point)));
  return { points, positions, sizes: new Float32Array(points.length), colors: points };
}

/** A point that lies on a surface is not hidden by it. */
const SURFACE_THICKNESS = 0.02;

/** The point that is drawn at a pixel: the foremost marker, else one close by, else the nearest corner of a face. */
export function pickAt(
  shown: readonly (readonly [number, Series3DSpec])[],
  space: Space,
  view: View,
  pixel: Pixel,
): PointRef | undefined {
  const bestOf = (hitOf: (series: Series3DSpec) => Hit | undefined): (Hit & PointRef) | undefined =>
    shown.reduce<(Hit & PointRef) | undefined>((best, [index, series]) => {
      const hit = hitOf(series);
      return hit && isBetter(hit, best) ? { ...hit, series: index } : best;
    }, undefined);
  const face = bestOf((series) => {
    const { faces, bounds } = shapesOf(series, space);
    return faces && hitFaces(faces, bounds, view, pixel);
  });
  const dot = bestOf((series) => {
    const { bounds, dots = lineEnds(series, space, bounds) } = shapesOf(series, space);
    return (
      dots &&
      hitDots(dots, series.looks.marker !== 'square', view, pixel, (face?.depth ?? Infinity) + SURFACE_THICKNESS)
    );
  });
  const hit = dot ?? face;
  return hit && { series: hit.series, point: hit.point };
}
