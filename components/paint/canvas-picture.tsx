'use client';

import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { LocaleLike } from '../../lib/core/locale.js';
import type { WPaintFunction } from '../../lib/paint/paint-device.js';
import type { LiveCanvas } from './live-canvas.js';

interface CanvasPictureProps {
  width: number;
  height: number;
  paint: WPaintFunction;
  locale: LocaleLike;
  /** What shows until the canvas can be painted. It is called once. */
  placeholder: () => ReactNode;
}

/** A canvas that replaces its placeholder as soon as the code that paints it has loaded. */
export function CanvasPicture({ width, height, paint, locale, placeholder }: CanvasPictureProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [first] = useState(placeholder);
  const [live, setLive] = useState<LiveCanvas>();
  const [failure, setFailure] = useState<{ error: unknown }>();

  useEffect(() => {
    let started: LiveCanvas | undefined;
    let mounted = true;
    import('./live-canvas.js')
      .then(({ LiveCanvas }) => {
        if (mounted && canvas.current) setLive((started = new LiveCanvas(canvas.current)));
      })
      .catch((error: unknown) => setFailure({ error }));
    return () => {
      mounted = false;
      started?.stop();
    };
  }, []);

  useLayoutEffect(() => live?.show({ width, height, paint, locale }), [live, width, height, paint, locale]);

  if (failure) throw failure.error;
  return (
    <>
      {!live && first}
      <canvas ref={canvas} aria-hidden />
    </>
  );
}
