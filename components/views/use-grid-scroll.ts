import { useLayoutEffect, useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { directionOf } from './grid-dom.js';
import { HEADER_HEIGHT, type View } from './view-context.js';

/** After this long without a scroll event, scrolling has stopped. Older Safari has no `scrollend`. */
const REST = 150;

/** Tells the engine the size and scroll position of the grid's element, and moves the element where the engine wants it. */
export function useGridScroll({ engine }: View, ref: RefObject<HTMLElement | null>): void {
  // Asking the element instead would force a layout, and could undo scrolling that no event has told of yet.
  const known = useRef({ top: 0, start: 0 });
  const isHydrating = useRef(true);

  useLayoutEffect(() => {
    const grid = ref.current;
    if (!grid) return;
    // The user may have scrolled the server's page before its script came.
    if (isHydrating.current) engine.nudge(grid.scrollTop, Math.abs(grid.scrollLeft));
    isHydrating.current = false;

    const measure = (): void => {
      const { clientWidth, clientHeight, offsetHeight } = grid;
      if (clientHeight > 0)
        engine.resize(clientWidth, Math.max(1, clientHeight - HEADER_HEIGHT), offsetHeight - clientHeight);
    };
    let wasHidden = false;
    const observer = new ResizeObserver(() => {
      // An element that was hidden has forgotten its position.
      if (wasHidden) {
        known.current = { top: NaN, start: NaN };
        engine.redraw();
      }
      wasHidden = grid.clientHeight === 0;
      measure();
    });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onScroll = (): void => {
      const { top, start } = (known.current = { top: grid.scrollTop, start: Math.abs(grid.scrollLeft) });
      // In the same frame, or a long jump would show no rows for a moment.
      flushSync(() => engine.scrolled(top, start));
      clearTimeout(timer);
      timer = setTimeout(() => engine.settle(), REST);
    };
    known.current = { top: NaN, start: NaN };
    measure();
    observer.observe(grid);
    grid.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      clearTimeout(timer);
      observer.disconnect();
      grid.removeEventListener('scroll', onScroll);
    };
  }, [engine, ref]);

  useLayoutEffect(() => {
    const grid = ref.current;
    if (!grid?.hasAttribute('data-live') || engine.scroll.viewport === 0) return;
    const { scrollTop: top } = engine.scroll;
    const { scrollStart: start } = engine;
    const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1;
    if (!isNear(top, known.current.top)) grid.scrollTo({ top, behavior: 'instant' });
    if (!isNear(start, known.current.start))
      grid.scrollTo({ left: directionOf(grid) === 'rtl' ? -start : start, behavior: 'instant' });
    known.current = { top, start };
    engine.drawn();
  });
}
