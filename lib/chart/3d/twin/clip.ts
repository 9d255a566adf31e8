import type { Bounds } from '../scene/space.js';

/** A corner of a polygon or an end of a line: x, y and z, and any more numbers that vary along with them. */
export type Corner = readonly number[];

/** The part of a polygon or a line where one coordinate is above (`side` 1) or below (-1) a limit. */
export function cutAt(corners: Corner[], coordinate: number, limit: number, side: 1 | -1): Corner[] {
  const inside = (corner: Corner): number => side * ((corner[coordinate] ?? 0) - limit);
  if (corners.every((corner) => inside(corner) >= 0)) return corners;
  const isLine = corners.length === 2;
  return corners.flatMap((corner, index) => {
    const next = corners[(index + 1) % corners.length] ?? corner;
    const [here, there] = [inside(corner), inside(next)];
    const kept = here >= 0 ? [corner] : [];
    if (here < 0 === there < 0 || (isLine && index === 1)) return kept;
    return [...kept, corner.map((value, at) => value + (((next[at] ?? 0) - value) * here) / (here - there))];
  });
}

/** The part of a polygon or a line within bounds. */
export function clipped(corners: Corner[], [low, high]: Bounds): Corner[] {
  return ([0, 1, 2] as const).reduce(
    (left, axis) => cutAt(cutAt(left, axis, low[axis], 1), axis, high[axis], -1),
    corners,
  );
}
