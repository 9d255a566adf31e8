import { useId, useMemo, type ReactNode } from 'react';
import type { WPaintFunction } from '../../lib/paint/paint-device.js';
import { WPainter } from '../../lib/paint/painter.js';
import { SvgDevice } from '../../lib/paint/svg-device.js';
import { useTr } from '../text/use-tr.js';
import { CanvasPicture } from './canvas-picture.js';

/** What is needed to show a picture. */
export interface PictureProps {
  width: number;
  height: number;
  paint: WPaintFunction;
  method: 'inlineSvg' | 'canvas';
}

/** The picture as inline SVG, or as a canvas that starts as that SVG. It runs on whichever side its parent does. */
export function Picture({ width, height, paint, method }: PictureProps): ReactNode {
  const idPrefix = useId();
  const { locale } = useTr();
  const svg = useMemo(() => {
    if (method === 'inlineSvg') return drawSvg({ width, height, paint }, { idPrefix, locale });
    return undefined;
  }, [method, width, height, paint, idPrefix, locale]);
  if (svg) return svg;
  const placeholder = (): ReactNode => drawSvg({ width, height, paint }, { idPrefix, locale });
  return <CanvasPicture width={width} height={height} paint={paint} locale={locale} placeholder={placeholder} />;
}

function drawSvg(
  { width, height, paint }: Omit<PictureProps, 'method'>,
  { idPrefix, locale }: Pick<WPainter, 'locale'> & { idPrefix: string },
): ReactNode {
  const device = new SvgDevice(width, height, { inline: true, idPrefix });
  const painter = new WPainter(device, { locale });
  paint(painter);
  painter.end();
  // The device escapes every text and URL that it writes.
  return <svg viewBox={`0 0 ${width} ${height}`} aria-hidden dangerouslySetInnerHTML={{ __html: device.fragment() }} />;
}
