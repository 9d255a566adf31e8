import type { WMatrix4x4 } from '../../../core/matrix-4x4.js';
import { orbited, panned, zoomed } from '../camera.js';

/** How much one key or button magnifies. */
export const ZOOM_STEP = 1.25;

const TURN_STEP = 10;
const PAN_STEP = 0.1;

/** What a key does to a 3D chart. */
export type KeyAction3D =
  { move: (camera: WMatrix4x4) => WMatrix4x4 } | { step: 1 | -1; fromEnd: boolean } | 'activate' | 'dismiss' | 'reset';

const ARROWS = new Map<string, [right: number, down: number]>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

const OTHERS = new Map<string, KeyAction3D>([
  ['+', { move: (camera) => zoomed(camera, ZOOM_STEP) }],
  ['=', { move: (camera) => zoomed(camera, ZOOM_STEP) }],
  ['-', { move: (camera) => zoomed(camera, 1 / ZOOM_STEP) }],
  ['0', 'reset'],
  ['PageDown', { step: 1, fromEnd: false }],
  ['PageUp', { step: -1, fromEnd: false }],
  ['Home', { step: 1, fromEnd: true }],
  ['End', { step: -1, fromEnd: true }],
  ['Enter', 'activate'],
  [' ', 'activate'],
  ['Escape', 'dismiss'],
]);

/** The action of a key. An arrow does what a drag in its direction does. */
export function keyAction3D(key: string, shift: boolean): KeyAction3D | undefined {
  const arrow = ARROWS.get(key);
  if (!arrow) return OTHERS.get(key);
  const [right, down] = arrow;
  return {
    move: (camera) =>
      shift ? panned(camera, right * PAN_STEP, -down * PAN_STEP) : orbited(camera, right * TURN_STEP, down * TURN_STEP),
  };
}
