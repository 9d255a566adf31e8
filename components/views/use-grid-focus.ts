import { useLayoutEffect, useRef, type FocusEvent, type RefObject } from 'react';
import { cellOf, elementAt } from './grid-dom.js';
import type { View } from './view-context.js';

const FIELDS = ':is(input, select, textarea, button, [tabindex]):not([tabindex="-1"], :disabled)';

/** Keeps the browser's focus on the current cell or its editor, through whatever a render does to their elements. */
export function useGridFocus(
  view: View,
  ref: RefObject<HTMLElement | null>,
): Record<'onFocus' | 'onBlur', (event: FocusEvent) => void> {
  const { engine } = view;
  const hasFocus = useRef(false);
  const isPlacing = useRef(false);

  useLayoutEffect(() => {
    view.editing.dropLost();
    const grid = ref.current;
    const focused = document.activeElement;
    const isWanted = view.takeFocusRequest();
    if (!grid || !(isWanted || (hasFocus.current && (focused === document.body || grid.contains(focused))))) return;
    const cell = elementAt(grid, engine.current);
    const field = cell?.hasAttribute('data-editing') ? cell.querySelector<HTMLElement>(FIELDS) : null;
    const isInPlace = field
      ? focused !== cell && cell?.contains(focused)
      : focused === cell || (!isWanted && cell?.contains(focused));
    if (isInPlace) return;
    isPlacing.current = true;
    (field ?? cell)?.focus({ preventScroll: true });
    isPlacing.current = false;
  });

  return {
    onFocus({ target, relatedTarget, currentTarget }) {
      hasFocus.current = true;
      const cell = cellOf(target);
      if (!cell || isPlacing.current) return;
      const { row, column } = engine.current;
      if (cell.row !== row || cell.column !== column) view.moveTo(cell);
      // Tab comes back to the current cell, which may be far out of view.
      if (relatedTarget && !currentTarget.contains(relatedTarget) && target.matches(':focus-visible'))
        engine.reveal(cell);
    },
    onBlur({ target, relatedTarget, currentTarget }) {
      hasFocus.current = currentTarget.contains(relatedTarget) || document.activeElement === target;
    },
  };
}
