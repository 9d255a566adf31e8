export { WAbstractPaintDevice, type WDeviceLength } from './abstract-paint-device.js';
export { WBrush } from './brush.js';
export { WCanvasPaintDevice, type WCanvasPaintDeviceOptions } from './canvas-paint-device.js';
export { WFont, type WFontOptions, type WGenericFamily } from './font.js';
export { WGradient, type WColorStops, type WGradientShape } from './gradient.js';
export type { WImageSource } from './image-source.js';
export { WMeasurePaintDevice } from './measure-paint-device.js';
export type { WPaintColor } from './paint-color.js';
export type {
  WAlignment,
  WFontMetrics,
  WPaintDevice,
  WPaintDeviceFeatures,
  WPainterChanges,
  WPaintFunction,
  WTextFlag,
  WTextItem,
} from './paint-device.js';
export { WPainterPath, type WPathSink } from './painter-path.js';
export type { WBrushLike, WPenLike } from './painter-state.js';
export { WPainter, type WPainterImage, type WPainterOptions } from './painter.js';
export { WPen, type WPenOptions, type WPenStyle } from './pen.js';
export { WPointF, type WPointLike } from './point.js';
export { WRectF } from './rect.js';
export { WShadow } from './shadow.js';
export { WSvgImage, type WSvgImageOptions } from './svg-image.js';
export type { WTextLine } from './text-layout.js';
export { WTransform } from './transform.js';
