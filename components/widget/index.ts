export { WCompositeWidget, type WCompositeWidgetProps } from './composite-widget.js';
export type { WLengthLike } from './css-value.js';
export type { WLabel } from './item.js';
export { widgetAttributes, type WWidgetAttributes, type WWidgetRoot } from './widget-attributes.js';
export {
  plainWidgetProps,
  splitWidgetProps,
  type WAttributes,
  type WDecorationStyle,
  type WSides,
  type WWidgetProps,
} from './widget-props.js';
