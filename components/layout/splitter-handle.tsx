'use client';

import {
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { itemPane, trackPane, type Pane, type TrackPlace } from './panes.js';
import { sizeCookie, sizeInCookies } from './splitter-cookie.js';
import { clampSize, sizeForKey, type PaneRange, type SplitterAxis, type SplitterSide } from './splitter-geometry.js';

/** Where a splitter is, and what it resizes. */
export interface SplitterPlace {
  /** Whether it sets a width and not a height. */
  horizontal: boolean;
  side: SplitterSide;
  /** In a box or border layout, the id of its item. */
  controls?: string;
  /** In a grid, its row or column. */
  track?: TrackPlace;
  style?: CSSProperties;
}

interface SplitterHandleProps extends SplitterPlace {
  label: string;
  rememberAs: string | undefined;
  onResized: ((size: number) => void) | undefined;
}

/** The bar between two panes. It follows the WAI-ARIA window splitter pattern. */
export function SplitterHandle({
  horizontal,
  side,
  controls,
  track,
  style,
  label,
  rememberAs,
  onResized,
}: SplitterHandleProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const drag = useRef<{ grip: number; startSize: number }>(undefined);
  const sizeBeforeCollapse = useRef<number>(undefined);
  const [range, setRange] = useState<PaneRange>();

  function findPane(): Pane | undefined {
    if (!element.current) return undefined;
    return track ? trackPane(element.current, track, horizontal) : itemPane(element.current, side, horizontal);
  }

  function axisOf(splitter: Element): SplitterAxis {
    const mirrored = horizontal && getComputedStyle(splitter).direction === 'rtl';
    return { horizontal, sign: (side === 'after') === mirrored ? -1 : 1 };
  }

  function settle(pane: Pane, size: number | undefined): void {
    pane.resize(size);
    const settled = pane.measure();
    setRange(settled);
    if (rememberAs !== undefined)
      document.cookie = sizeCookie(rememberAs, size === undefined ? undefined : settled.size);
    onResized?.(Math.round(settled.size));
  }

  const start = useEffectEvent(() => {
    const pane = findPane();
    if (!pane) return undefined;
    const remembered = rememberAs === undefined ? undefined : sizeInCookies(document.cookie, rememberAs);
    if (remembered !== undefined) pane.resize(remembered);
    const observer = new ResizeObserver(() => setRange(pane.measure()));
    for (const watched of pane.watched) observer.observe(watched);
    return () => {
      observer.disconnect();
      pane.resize(undefined);
    };
  });
  useLayoutEffect(() => start(), [rememberAs, horizontal]);

  /** How far the pointer is past the splitter's edge. */
  function offsetOf(event: PointerEvent): number {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return horizontal ? event.clientX - left : event.clientY - top;
  }

  function startDrag(event: PointerEvent): void {
    const pane = findPane();
    if (!pane || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { grip: offsetOf(event), startSize: pane.measure().size };
  }

  function continueDrag(event: PointerEvent): void {
    const pane = drag.current && findPane();
    if (!pane || !drag.current) return;
    const now = pane.measure();
    pane.resize(clampSize(now.size + (offsetOf(event) - drag.current.grip) * axisOf(event.currentTarget).sign, now));
  }

  function endDrag(): void {
    const pane = findPane();
    const size = pane?.measure().size;
    if (pane && drag.current && size !== drag.current.startSize) settle(pane, size);
    drag.current = undefined;
  }

  function press(event: KeyboardEvent): void {
    const pane = findPane();
    if (!pane || event.ctrlKey || event.metaKey || event.altKey) return;
    const now = pane.measure();
    if (event.key === 'Escape' && drag.current) {
      pane.resize(drag.current.startSize);
      drag.current = undefined;
    } else if (event.key === 'Enter') {
      const collapsed = now.size - now.minimum < 1;
      settle(pane, collapsed ? sizeBeforeCollapse.current : now.minimum);
      sizeBeforeCollapse.current = collapsed ? undefined : now.size;
    } else {
      const size = sizeForKey(event, now, axisOf(event.currentTarget));
      if (size === undefined) return;
      settle(pane, size);
    }
    event.preventDefault();
  }

  function reset(): void {
    const pane = findPane();
    if (pane) settle(pane, undefined);
  }

  // Until the browser has measured the pane, this is only a line: it has no value and takes no focus.
  return (
    <div
      ref={element}
      role="separator"
      className={`Wt-splitter Wt-splitter-${side}`}
      style={style}
      tabIndex={range && 0}
      aria-label={label}
      aria-orientation={horizontal ? 'vertical' : 'horizontal'}
      aria-controls={controls}
      aria-valuenow={range && Math.round(range.size)}
      aria-valuemin={range && Math.round(range.minimum)}
      aria-valuemax={range && Math.round(range.maximum)}
      onPointerDown={startDrag}
      onPointerMove={continueDrag}
      onLostPointerCapture={endDrag}
      onKeyDown={press}
      onDoubleClick={reset}
    />
  );
}
