'use client';

import Link from 'next/link.js';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { isSafeUrl } from '../../lib/core/safe-url.js';
import type { WPainterPath } from '../../lib/paint/painter-path.js';
import type { WRectF } from '../../lib/paint/rect.js';

/** A part of a picture that is a link or a button. With neither `href` nor `onClick` it only has its tool tip. */
export interface WArea {
  /** Where it is, in the picture's pixels: a rectangle, or a path for a circle, a polygon or any other outline. */
  shape: WRectF | WPainterPath;
  /** Its tool tip, and its name for assistive technology. */
  label: string;
  /** Makes it a link. A URL that could run a script is ignored. */
  href?: string;
  /** Makes it a button, for the pointer, Enter and Space. Only a client component can give this. */
  onClick?: (event: MouseEvent<Element>) => void;
  /** For a button that selects: whether it is selected now. */
  pressed?: boolean;
}

type PlacedArea = Omit<WArea, 'shape'> & { outline: string };

function clickByKey(event: KeyboardEvent<Element>): void {
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  const { x, y, width, height } = event.currentTarget.getBoundingClientRect();
  const middle = { clientX: x + width / 2, clientY: y + height / 2 };
  event.currentTarget.dispatchEvent(new window.MouseEvent('click', { bubbles: true, ...middle }));
}

function Area({ outline, label, href, onClick, pressed }: PlacedArea): ReactNode {
  const named = { className: 'Wt-painted-area', 'aria-label': label, onClick };
  const shape = (
    <path d={outline}>
      <title>{label}</title>
    </path>
  );
  if (href !== undefined && isSafeUrl(href)) {
    return (
      <Link {...named} href={href} prefetch={false}>
        {shape}
      </Link>
    );
  }
  const role = onClick
    ? { role: 'button', tabIndex: 0, 'aria-pressed': pressed, onKeyDown: clickByKey }
    : { role: 'img' };
  return (
    <g {...named} {...role}>
      {shape}
    </g>
  );
}

/** The areas, as see-through shapes over the picture. They scale with it, whether it is SVG or a canvas. */
export function AreaLayer({ width, height, areas }: { width: number; height: number; areas: PlacedArea[] }): ReactNode {
  return (
    <svg className="Wt-painted-areas" viewBox={`0 0 ${width} ${height}`} role="none">
      {areas.map((area, index) => (
        <Area key={index} {...area} />
      ))}
    </svg>
  );
}
