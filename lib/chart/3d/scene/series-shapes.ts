import type { Series3DSpec } from '../chart-3d-spec.js';
import type { WSeriesData3D } from '../series/series-data.js';
import { barShapes } from './bar-shapes.js';
import { joinedShapes, pointShapes } from './point-shapes.js';
import type { Shapes } from './shapes.js';
import type { Space } from './space.js';
import { surfaceShapes } from './surface-shapes.js';

const BUILDERS = { point: pointShapes, surface: surfaceShapes, bar: barShapes };

const built = new WeakMap<WSeriesData3D, { key: string; shapes: Shapes }>();

/** What a series draws. It is the same object until the series' data or looks, or the range of an axis, changes. */
export function shapesOf(series: Series3DSpec, space: Space): Shapes {
  const { data, looks } = series;
  const key = space.key + JSON.stringify(looks);
  const known = built.get(data);
  if (known?.key === key) return known.shapes;
  const build = data.lines || data.triangles ? joinedShapes : BUILDERS[looks.type];
  const shapes = build(series, space, space.bounds(looks.clip));
  built.set(data, { key, shapes });
  return shapes;
}
