'use client';

import { useRef, type ReactNode } from 'react';
import { useDismiss } from './use-dismiss.js';

/** The bar, unless it is wide and shows no toggle. */
function collapsedBar(details: HTMLDetailsElement): Element | null {
  return details.offsetWidth > 0 ? details.closest('.Wt-navbar') : null;
}

/** The button of a narrow navigation bar. It is a `<details>` that CSS watches, so that it works without JavaScript. */
export function NavigationToggle({ label, controls }: { label: string; controls: string }): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  useDismiss(details, collapsedBar);
  return (
    // The visitor may have opened it before React took over.
    <details ref={details} className="Wt-navbar-toggle" suppressHydrationWarning>
      <summary className="Wt-navbar-button" aria-label={label} aria-controls={controls} />
    </details>
  );
}
