export type { WArea } from './area-layer.js';
export { WPaintedWidget, type WPaintedWidgetProps } from './painted-widget.js';
