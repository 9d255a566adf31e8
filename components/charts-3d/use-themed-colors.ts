import { useLayoutEffect, useState, type RefObject } from 'react';
import { WColor } from '../../lib/core/color.js';

function resolve(element: HTMLElement, colors: string[]): Map<string, WColor> {
  const probe = element.appendChild(document.createElement('span'));
  probe.style.cssText = 'display: none; forced-color-adjust: none; transition: none';
  const resolved = colors.map((css) => {
    probe.style.color = css;
    const { color } = getComputedStyle(probe);
    return [css, new WColor(WColor.isValid(color) ? color : css)] as const;
  });
  probe.remove();
  return new Map(resolved);
}

/** What some CSS colours are inside an element, now and after each change of theme. WebGL knows no `var()`. */
export function useThemedColors(
  element: RefObject<HTMLElement | null>,
  colors: string[],
): ReadonlyMap<string, WColor> | undefined {
  const [themed, setThemed] = useState<Map<string, WColor>>();
  const listed = colors.join('\n');
  useLayoutEffect(() => {
    const target = element.current;
    if (!target || !listed) return undefined;
    const update = (): void => {
      const next = resolve(target, listed.split('\n'));
      setThemed((old) => (old && [...next].every(([css, color]) => old.get(css)?.equals(color)) ? old : next));
    };
    update();
    const observer = new MutationObserver(update);
    for (let parent = target.parentElement; parent; parent = parent.parentElement)
      observer.observe(parent, { attributeFilter: ['class', 'data-theme'] });
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    scheme.addEventListener('change', update);
    return () => {
      observer.disconnect();
      scheme.removeEventListener('change', update);
    };
  }, [element, listed]);
  return themed;
}
