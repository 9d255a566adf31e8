import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Size } from '../../lib/chart/picture.js';

/** An element's size, from before its first paint in the browser. A hidden element keeps the size that it last had. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const measure = (): void => {
      // The computed style has the fractions that clientWidth drops, and ignores a dialog's opening transform.
      const style = getComputedStyle(target);
      const [width, height] = [parseFloat(style.width), parseFloat(style.height)];
      if (target.clientWidth === 0 || target.clientHeight === 0) return;
      setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
