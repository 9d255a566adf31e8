import type { ReactNode } from 'react';
import type { WPaintFunction } from '../../lib/paint/paint-device.js';
import { toPath } from '../../lib/paint/painter-path.js';
import { pathData } from '../../lib/paint/svg-path-data.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { AreaLayer, type WArea } from './area-layer.js';
import { LazyPicture } from './lazy-picture.js';
import { Picture } from './picture.js';

/** The props of `WPaintedWidget`. */
export interface WPaintedWidgetProps extends Omit<WWidgetProps, 'width' | 'height'> {
  /** The width that `paint` draws in, in pixels. In less room the picture is scaled down. */
  width: number;
  /** The height that `paint` draws in, in pixels. */
  height: number;
  /** Paints the picture, again whenever it is another function. It runs on the server too, so keep it pure. */
  paint: WPaintFunction;
  /** What the picture shows, for those who cannot see it. The empty string marks it as decoration. */
  label: string;
  /**
   * `inlineSvg` needs no script. `canvas` starts as the same SVG, and is cheaper for many shapes or frequent changes;
   * for it, a Server Component imports `paint` from a `'use client'` file. Default: `inlineSvg`.
   */
  method?: 'inlineSvg' | 'canvas';
  /** Parts of the picture that are links or buttons, or have a tool tip. Where they overlap, the later one wins. */
  areas?: readonly WArea[];
}

/** What a Server Component gets when it imports a function from a client file. Only client code can call it. */
const isClientReference = (paint: WPaintFunction): boolean =>
  '$$typeof' in paint && paint.$$typeof === Symbol.for('react.client.reference');

/** Shows what a function paints. The picture is in the server's HTML, and follows the page's font and theme. */
export function WPaintedWidget({
  width,
  height,
  paint,
  label,
  method = 'inlineSvg',
  areas = [],
  ...props
}: WPaintedWidgetProps): ReactNode {
  const Shown = isClientReference(paint) ? LazyPicture : Picture;
  const named = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return (
    <div {...widgetAttributes({ ...props, width }, { className: 'Wt-painted' })}>
      <div className="Wt-painted-picture" style={{ aspectRatio: `${width} / ${height}` }} {...named}>
        <Shown width={width} height={height} paint={paint} method={method} />
      </div>
      {areas.length > 0 && (
        <AreaLayer
          width={width}
          height={height}
          areas={areas.map(({ shape, ...area }) => ({ ...area, outline: pathData(toPath(shape)) }))}
        />
      )}
    </div>
  );
}
