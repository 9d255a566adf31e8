import { widgetAttributes, type WWidgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';

/** The attributes of a view's root element. A Server Component works them out, and spares the browser that code. */
export function viewRoot(props: WWidgetProps & { isTree: boolean }): WWidgetAttributes {
  return widgetAttributes(props, {
    className: `Wt-itemview ${props.isTree ? 'Wt-treeview' : 'Wt-tableview'}`,
    display: 'flex',
  });
}
