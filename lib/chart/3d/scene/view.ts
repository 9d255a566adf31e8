import { WMatrix4x4 } from '../../../core/matrix-4x4.js';
import type { Size } from '../../picture.js';
import { elevationOf, EYE_DISTANCE } from '../camera.js';
import type { Vector } from '../chart-3d-spec.js';

/** The room around the box for labels and titles, in pixels. */
const MARGINS = { side: 46, top: 10, bottom: 30 };
const [NEAR, FAR] = [0.05, 100];

/** How far the box reaches in the picture at an elevation, however it is turned, for a focal length of 1. */
function reachOf([x, y, z]: Vector, elevation: number): { side: number; top: number; bottom: number } {
  const radius = Math.hypot(x, y);
  const [sin, cos] = [Math.sin((elevation * Math.PI) / 180), Math.cos((elevation * Math.PI) / 180)];
  const reach = { side: 0, top: 0, bottom: 0 };
  for (let step = 0; step <= 24; step++) {
    const [across, away] = [radius * Math.sin((step * Math.PI) / 24), radius * Math.cos((step * Math.PI) / 24)];
    for (const height of [-z, z]) {
      const depth = EYE_DISTANCE + away * cos - height * sin;
      const up = (away * sin + height * cos) / depth;
      reach.side = Math.max(reach.side, across / depth);
      reach.top = Math.max(reach.top, up);
      reach.bottom = Math.max(reach.bottom, -up);
    }
  }
  return reach;
}

/** The width at which a picture of some height shows the box at its largest. */
export function naturalWidth(half: Vector, camera: WMatrix4x4, height: number): number {
  const { side, top, bottom } = reachOf(half, elevationOf(camera));
  return Math.ceil((2 * side * Math.max(1, height - MARGINS.top - MARGINS.bottom)) / (top + bottom)) + 2 * MARGINS.side;
}

/** The box as a camera sees it in a picture of some size. WebGL, the twin and picking all project with this. */
export class View {
  readonly camera: WMatrix4x4;
  readonly size: Size;
  /** Where the eye is, in the box's coordinates. */
  readonly eye: Vector;
  /** From the box to pixels: x and y are to be divided by the fourth coordinate, which is the depth. */
  readonly toPixels: WMatrix4x4;
  /** How many pixels a unit of the box takes at zoom 1. */
  readonly unit: number;
  readonly #centre: [number, number];

  constructor(half: Vector, camera: WMatrix4x4, size: Size) {
    const { side, top, bottom } = reachOf(half, elevationOf(camera));
    const width = Math.max(size.width / 2, size.width - 2 * MARGINS.side);
    const height = Math.max(size.height / 2, size.height - MARGINS.top - MARGINS.bottom);
    const focal = Math.min(width / (2 * side), height / (top + bottom));
    const [x, y] = [size.width / 2, (size.height + MARGINS.top - MARGINS.bottom + focal * (top - bottom)) / 2];
    const depthRow = [0, 0, -(FAR + NEAR) / (FAR - NEAR), (-2 * FAR * NEAR) / (FAR - NEAR)];
    this.camera = camera;
    this.size = size;
    this.eye = camera.inverted().map(0, 0, 0);
    this.toPixels = new WMatrix4x4([focal, 0, -x, 0, 0, -focal, -y, 0, ...depthRow, 0, 0, -1, 0]).multiply(camera);
    this.unit = focal / EYE_DISTANCE;
    this.#centre = [x, y];
  }

  /** From the box to WebGL's clip space. */
  toClipSpace(): WMatrix4x4 {
    return new WMatrix4x4()
      .translate(-1, 1)
      .scale(2 / this.size.width, -2 / this.size.height)
      .multiply(this.toPixels);
  }

  /** The pixel of a place, and its depth. The pixel is NaN for a place behind the eye. */
  project(place: readonly number[]): Vector {
    const [x = NaN, y = NaN, depth = NaN] = this.projectAll(place);
    return [x, y, depth];
  }

  /** `project` for each x, y and z in a list. */
  projectAll(positions: ArrayLike<number>): number[] | Float32Array {
    const [xx = 0, xy = 0, xz = 0, x1 = 0, yx = 0, yy = 0, yz = 0, y1 = 0, , , , , wx = 0, wy = 0, wz = 0, w1 = 0] =
      this.toPixels.data();
    const projected = positions.length > 3 ? new Float32Array(positions.length) : [0, 0, 0];
    for (let at = 0; at < positions.length; at += 3) {
      const x = positions[at] ?? NaN;
      const y = positions[at + 1] ?? NaN;
      const z = positions[at + 2] ?? NaN;
      const depth = wx * x + wy * y + wz * z + w1;
      const scale = depth > NEAR ? 1 / depth : NaN;
      projected[at] = (xx * x + xy * y + xz * z + x1) * scale;
      projected[at + 1] = (yx * x + yy * y + yz * z + y1) * scale;
      projected[at + 2] = depth;
    }
    return projected;
  }

  /** How far a place is from the eye. */
  distanceTo([x = 0, y = 0, z = 0]: readonly number[]): number {
    return Math.hypot(x - this.eye[0], y - this.eye[1], z - this.eye[2]);
  }

  /** A pixel as units right of and above the line of sight, as `panned` and `zoomed` take them. */
  offsetOf(x: number, y: number): [right: number, up: number] {
    return [(x - this.#centre[0]) / this.unit, (this.#centre[1] - y) / this.unit];
  }
}
