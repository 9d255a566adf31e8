import type { IconNode } from 'lucide';
import { createElement, type ReactNode } from 'react';

interface IconProps {
  /** An icon from the `lucide` package, such as `Sun`. */
  of: IconNode;
  className?: string;
}

/** A decorative icon as plain SVG, so that a Server Component sends no JavaScript for it. */
export function Icon({ of: shapes, className }: IconProps): ReactNode {
  return (
    <svg
      viewBox="0 0 24 24"
      width="18"
      height="18"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.75"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
      className={className}
    >
      {shapes.map(([tag, attributes], position) => createElement(tag, { ...attributes, key: position }))}
    </svg>
  );
}
