import type { KeyboardEvent } from 'react';

/** The links and submenu buttons that can take the focus now. */
export function controlsIn(element: Element): HTMLElement[] {
  const controls = element.querySelectorAll<HTMLElement>('a.Wt-menu-link[href], summary');
  return [...controls].filter((control) => !control.closest('details:not([open]) > .Wt-menu'));
}

/** The control that an arrow key, Home or End leads to from the focused one, going round at the ends. */
export function controlForKey(
  event: KeyboardEvent,
  controls: HTMLElement[],
  horizontal: boolean,
): HTMLElement | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return undefined;
  const index = controls.findIndex((control) => control === event.target);
  if (index === -1) return undefined;
  const sideways = ['ArrowLeft', 'ArrowRight'];
  if (getComputedStyle(event.currentTarget).direction === 'rtl') sideways.reverse();
  const [previous, next] = horizontal ? sideways : ['ArrowUp', 'ArrowDown'];
  if (event.key === previous) return controls.at(index - 1);
  if (event.key === next) return controls[(index + 1) % controls.length];
  if (event.key === 'Home') return controls[0];
  return event.key === 'End' ? controls.at(-1) : undefined;
}

/** Whether a menu runs sideways now. In a narrow navigation bar a horizontal one does not. */
export function runsSideways(list: Element): boolean {
  return getComputedStyle(list).flexDirection === 'row';
}

/** Moves the focus for a key that was pressed in a menu's top list. */
export function moveFocus(event: KeyboardEvent): void {
  const list = event.currentTarget;
  let target: HTMLElement | undefined;
  if (runsSideways(list)) {
    const row = [...list.children].find((child) => child.contains(document.activeElement));
    const submenu = row?.querySelector('details');
    const topControls = controlsIn(list).filter((control) => control.closest('.Wt-menu') === list);
    target = controlForKey(event, topControls, true);
    if (!target && row && submenu) {
      if (event.key === 'ArrowDown') submenu.open = true;
      const inside = controlsIn(row).filter((control) => control === event.target || !topControls.includes(control));
      target = controlForKey(event, inside, false);
    }
  } else {
    target = controlForKey(event, controlsIn(list), false);
  }
  if (!target) return;
  event.preventDefault();
  target.focus();
}

/** Takes the focus out of a row that is about to go, to the control after it or else the one before it. */
export function focusNeighbour(inRow: Element): void {
  const row = inRow.closest('li');
  const list = inRow.closest('.Wt-menu-vertical, .Wt-menu-horizontal');
  if (!list || !row?.contains(document.activeElement)) return;
  const others = controlsIn(list).filter((control) => !row.contains(control));
  const after = others.find((control) => row.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING);
  (after ?? others.at(-1))?.focus();
}
