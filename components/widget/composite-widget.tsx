import type { ReactNode } from 'react';
import { widgetAttributes } from './widget-attributes.js';
import type { WWidgetProps } from './widget-props.js';

/** The props of `WCompositeWidget`. */
export interface WCompositeWidgetProps extends WWidgetProps {
  /** The root element. Inside a paragraph it must be a `span`. Default: `'div'`. */
  as?: 'div' | 'span' | 'section' | 'article' | 'aside' | 'figure' | 'header' | 'footer' | 'nav';
  /** Your widget's own classes. Those that its user gives in `className` are added. */
  baseClassName?: string;
  /** The inside of your widget. */
  children?: ReactNode;
}

/** The root of a widget of your own: it applies the common props, and passes nothing else on to the page. */
export function WCompositeWidget({
  as: Root = 'div',
  baseClassName,
  children,
  ...common
}: WCompositeWidgetProps): ReactNode {
  return <Root {...widgetAttributes(common, { className: baseClassName })}>{children}</Root>;
}
