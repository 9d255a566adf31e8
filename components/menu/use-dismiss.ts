import { useEffect, type RefObject } from 'react';

/**
 * Closes an open `<details>` on Escape, when a link is followed, and when the pointer or the focus goes elsewhere.
 * `areaOf` gives the part of the page that belongs to it, or null while it should stay open.
 */
export function useDismiss(
  ref: RefObject<HTMLDetailsElement | null>,
  areaOf: (details: HTMLDetailsElement) => Element | null,
): void {
  useEffect(() => {
    function dismiss(event: Event): void {
      const details = ref.current;
      const area = details?.open && areaOf(details);
      if (!details || !area || !(event.target instanceof Element)) return;
      const inside = area.contains(event.target);
      if (event instanceof KeyboardEvent) {
        // One Escape closes one thing: not also the bar around a submenu, or the dialog around the bar.
        if (event.key !== 'Escape' || event.defaultPrevented) return;
        if (inside) event.preventDefault();
      } else if (inside && !(event.type === 'click' && event.target.closest('a[href]'))) {
        return;
      }
      if (inside && event.target.closest('.Wt-menu, .Wt-navbar-collapse')) details.querySelector('summary')?.focus();
      details.open = false;
    }
    const types = ['keydown', 'click', 'focusin'];
    for (const type of types) document.addEventListener(type, dismiss);
    return () => types.forEach((type) => document.removeEventListener(type, dismiss));
  }, [ref, areaOf]);
}
