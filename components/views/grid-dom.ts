import type { Position } from '../../lib/model/view/keyboard.js';

/** A cell or header of the grid, with its position. */
export interface FoundCell extends Position {
  element: HTMLElement;
}

/** What takes clicks and keys by itself inside a cell. */
export const CONTROLS = 'a[href], button, input, select, textarea, label, [contenteditable]';

/** The cell or header that an element is in. */
export function cellOf(target: EventTarget | null): FoundCell | undefined {
  const element =
    target instanceof Element ? target.closest<HTMLElement>('.Wt-itemview-row > div, .Wt-itemview-head > div') : null;
  if (!element) return undefined;
  // ARIA counts from 1, and counts the header as a row.
  const row = Number(element.parentElement?.getAttribute('aria-rowindex')) - 2;
  return { element, row, column: Number(element.getAttribute('aria-colindex')) - 1 };
}

/** The element of a position, if it is drawn. */
export function elementAt(grid: Element, { row, column }: Position): HTMLElement | null {
  return grid.querySelector(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`);
}

/** The direction in which an element's columns run. */
export function directionOf(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

/** Follows a pressed pointer until it lifts, or until Escape or the browser cancels it. */
export function followPointer(
  onMove: (event: PointerEvent) => void,
  onEnd: (lift: PointerEvent | undefined) => void,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const end = (lift?: PointerEvent): void => {
    listening.abort();
    onEnd(lift);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    end();
  };
  window.addEventListener('pointermove', (event) => (event.buttons === 0 ? end() : onMove(event)), options);
  window.addEventListener('pointerup', end, options);
  window.addEventListener('pointercancel', () => end(), options);
  window.addEventListener('keydown', onKey, options);
}

/** Keeps the click that ends a drag from sorting, editing or following a link. */
export function swallowNextClick(): void {
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => window.removeEventListener('click', swallow, { capture: true }));
}
