import { useEffect, useState, type CSSProperties, type DOMAttributes, type PointerEvent, type RefObject } from 'react';
import type { Box, Size } from '../../lib/overlay/placement.js';
import { moveBox, resizeBox, type Shift } from '../../lib/overlay/window-box.js';

type Handlers = Pick<DOMAttributes<HTMLElement>, 'onPointerDown' | 'onKeyDown'>;

interface DialogBox {
  /** The place and size that the user has chosen. */
  style: CSSProperties | undefined;
  move: Handlers;
  resize: Handlers;
}

const KEY_STEP = 16;
const KEY_SHIFTS: Record<string, Shift | undefined> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
};
const CONTROLS = 'a[href], button, input, select, textarea, label, [role=button]';
/** What is left of the contents when the dialog is as low as it gets, in pixels. */
const LEAST_BODY_HEIGHT = 32;

function windowSize(): Size {
  const { clientWidth, clientHeight } = document.documentElement;
  return { width: clientWidth, height: clientHeight };
}

/** The offsets leave out the transform of an animation that is still running. */
function boxOf({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): Box {
  return { left: offsetLeft, top: offsetTop, width: offsetWidth, height: offsetHeight };
}

function moved(dialog: HTMLElement): (shift: Shift) => Partial<Box> {
  const box = boxOf(dialog);
  return (shift) => {
    const { left, top } = moveBox(box, shift, windowSize());
    return { left, top };
  };
}

function resized(dialog: HTMLElement): (shift: Shift) => Partial<Box> {
  const box = boxOf(dialog);
  const { minWidth, minHeight, maxWidth, maxHeight, direction } = getComputedStyle(dialog);
  const bodyHeight = dialog.querySelector('.body')?.clientHeight ?? 0;
  const least = {
    width: parseFloat(minWidth) || 0,
    height: Math.max(parseFloat(minHeight) || 0, box.height - Math.max(0, bodyHeight - LEAST_BODY_HEIGHT)),
  };
  const most = { width: parseFloat(maxWidth) || Infinity, height: parseFloat(maxHeight) || Infinity };
  return (shift) => resizeBox(box, shift, { least, most, window: windowSize(), rightToLeft: direction === 'rtl' });
}

function drag(event: PointerEvent<HTMLElement>, onShift: (shift: Shift) => void): void {
  const handle: HTMLElement = event.currentTarget;
  const { target, pointerId, clientX, clientY } = event;
  const control = target instanceof Element ? target.closest(CONTROLS) : null;
  if (event.button !== 0 || (control && control !== handle)) return;
  const listening = new AbortController();
  const { signal } = listening;
  handle.setPointerCapture(pointerId);
  handle.addEventListener('pointermove', (to) => onShift({ x: to.clientX - clientX, y: to.clientY - clientY }), {
    signal,
  });
  for (const end of ['pointerup', 'pointercancel']) window.addEventListener(end, () => listening.abort(), { signal });
}

/** Lets the user move and resize a dialog by pointer and by arrow keys, and keeps it inside the window. */
export function useDialogBox(ref: RefObject<HTMLElement | null>): DialogBox {
  const [box, setBox] = useState<Partial<Box>>();

  useEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    const keepInside = (): void => {
      const { left, top } = moved(dialog)({ x: 0, y: 0 });
      if (left !== dialog.offsetLeft || top !== dialog.offsetTop) setBox((before) => ({ ...before, left, top }));
    };
    const observer = new ResizeObserver(keepInside);
    observer.observe(dialog);
    window.addEventListener('resize', keepInside);
    return () => {
      observer.disconnect();
      window.removeEventListener('resize', keepInside);
    };
  }, [ref]);

  function handlers(start: typeof moved): Handlers {
    const begin = (handle: Element): ((shift: Shift) => void) => {
      const dialog = handle.closest('dialog');
      const change = dialog && start(dialog);
      return (shift) => setBox((before) => ({ ...before, ...change?.(shift) }));
    };
    return {
      onPointerDown: (event) => drag(event, begin(event.currentTarget)),
      onKeyDown(event) {
        const shift = KEY_SHIFTS[event.key];
        if (!shift || event.altKey || event.metaKey) return;
        event.preventDefault();
        begin(event.currentTarget)(shift);
      },
    };
  }

  return { style: box, move: handlers(moved), resize: handlers(resized) };
}
