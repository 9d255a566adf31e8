import type { CursorMove } from './scene.js';

/** What a key does to a chart. `pan` is a part of what is in view, and `zoom` a factor; 0 shows all. */
export type KeyAction = { move: CursorMove } | { pan: number } | { zoom: number } | 'activate' | 'dismiss';

/** Which way the x axis runs on the screen. */
export interface KeyLayout {
  horizontal: boolean;
  inverted: boolean;
}

/** The factor of one step of zooming by key or button. */
export const ZOOM_STEP = 2;
const PAN_STEP = 0.25;
const PAGE_POINTS = 10;

/** The action for a key. Arrows go where they point, in every language, since the plot is never mirrored. */
export function keyAction(key: string, shift: boolean, { horizontal, inverted }: KeyLayout): KeyAction | undefined {
  const sideways = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  const down = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
  const [along, across] = horizontal ? ([down, sideways] as const) : ([sideways, down] as const);
  if (along) return shift ? { pan: along * PAN_STEP } : { move: { points: inverted ? -along : along } };
  if (across) return { move: { series: across } };
  switch (key) {
    case 'PageDown':
    case 'PageUp':
      return { move: { points: key === 'PageDown' ? PAGE_POINTS : -PAGE_POINTS } };
    case 'Home':
    case 'End':
      return { move: { end: key === 'Home' ? 'first' : 'last' } };
    case '+':
    case '=':
      return { zoom: ZOOM_STEP };
    case '-':
      return { zoom: 1 / ZOOM_STEP };
    case '0':
      return { zoom: 0 };
    case 'Enter':
      return 'activate';
    default:
      return key === 'Escape' ? 'dismiss' : undefined;
  }
}
