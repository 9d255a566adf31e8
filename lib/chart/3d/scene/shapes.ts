import type { Bounds } from './space.js';

/** Markers of a fixed size in pixels. */
export interface Dots {
  positions: Float32Array;
  /** The point of the data that each stands for. */
  points: Uint32Array;
  sizes: Float32Array;
  /** Packed; 0 is the series' colour. */
  colors: Uint32Array;
}

/** Filled triangles. The light is fixed to the box, so it is worked out once and is the same in WebGL and the twin. */
export interface Faces {
  positions: Float32Array;
  /** Three vertices for each triangle. */
  indices: Uint32Array;
  /** `quads`: each two triangles are a, b, c and a, c, d. `boxes`: so are they, and each six quads close a bar. */
  kind: 'triangles' | 'quads' | 'boxes';
  /** How bright each vertex is, up to 1. */
  shades: Float32Array;
  /** Each vertex's fraction of the colour scale. */
  levels?: Float32Array;
  /** Each vertex's packed colour, which outranks its level; 0 for none. */
  colors?: Uint32Array;
  /** The point of the data that each vertex stands for. Default: its own number. */
  points?: Uint32Array;
}

/** Thin lines, two vertices each. */
export interface Lines {
  positions: Float32Array;
  /** As CSS. */
  color: string;
  /** Each vertex's packed colour; 0 is `color`. */
  colors?: Uint32Array;
  opacity: number;
  /** How much nearer than they are the twin takes them to be, so that the faces that they lie on do not cover them. */
  lift: number;
}

/** What a series draws, in the coordinates of the box. */
export interface Shapes {
  dots?: Dots;
  faces?: Faces;
  lines: Lines[];
  /** Faces and lines are cut off here. */
  bounds: Bounds;
}

/** The brightness of a face with this normal, from either side. A level one has almost its full colour. */
export function shadeOf(x: number, y: number, z: number): number {
  const lit = Math.abs(-0.36 * x - 0.26 * y + 0.896 * z) / Math.sqrt(x * x + y * y + z * z);
  return lit >= 0 ? Math.min(1, 0.7 + 0.32 * lit) : 1;
}
