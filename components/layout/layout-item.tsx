import { isValidElement, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { classNames, widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { flattenChildren } from './layout-children.js';
import { checkStretch, checkTrackNumber } from './layout-props.js';
import type { WSplitterOptions } from './splitter.js';

/** Where contents sit in their cell. Along an axis that has no alignment they fill it. */
export interface WAlignment {
  horizontal?: 'start' | 'center' | 'end' | 'left' | 'right';
  vertical?: 'top' | 'middle' | 'bottom';
}

/** The props of `WLayoutItem`. */
export interface WLayoutItemProps extends WWidgetProps, WSplitterOptions {
  /** In a box layout, this item's share of the room that items without stretch leave. Default: 0. */
  stretch?: number;
  /** Where the contents sit. Default: they fill the item. */
  alignment?: WAlignment;
  /** In a grid, the row, from 0. Default: the next free cell. */
  row?: number;
  /** In a grid, the column, from 0. Default: the next free cell. */
  column?: number;
  /** In a grid, how many rows the item covers. Default: 1. */
  rowSpan?: number;
  /** In a grid, how many columns the item covers. Default: 1. */
  columnSpan?: number;
  /**
   * With `true`, contents that do not fit scroll and the item is a tab stop, as text without controls needs. With
   * `false` they spill out, as a drop-down menu needs. Default: they scroll where the layout sets the height.
   */
  scrollable?: boolean;
  /** The contents. An item without any is a spacer. */
  children?: ReactNode;
}

const VERTICAL = { top: 'start', middle: 'center', bottom: 'end' };

function gridLine(start: number | undefined, span: number | undefined, name: 'row' | 'column'): string | undefined {
  if (start === undefined && span === undefined) return undefined;
  const from = start === undefined ? 'auto' : checkTrackNumber(start, `The ${name} of a WLayoutItem`, 0) + 1;
  return `${from} / span ${checkTrackNumber(span ?? 1, `The ${name}Span of a WLayoutItem`, 1)}`;
}

/** What a layout must know of a widget that an item wraps, and could not see through the item. */
function propsOfWidget(widget: ReactNode): WWidgetProps {
  if (!isValidElement<WWidgetProps>(widget)) return {};
  const { hidden, minimumWidth, minimumHeight } = widget.props;
  return { hidden: hidden === true, minimumWidth, minimumHeight };
}

/** Whether a layout's child is a `WLayoutItem`. */
export function isLayoutItem(child: ReactNode): child is ReactElement<WLayoutItemProps> {
  return isValidElement(child) && child.type === WLayoutItem;
}

/** A cell of a layout, for contents that need stretch, alignment, a place in a grid or a splitter. */
export function WLayoutItem(props: WLayoutItemProps): ReactNode {
  const { stretch = 0, alignment, scrollable, children } = props;
  if (props.resizable) {
    throw new Error(
      'A resizable WLayoutItem must be written directly inside a WHBoxLayout or WVBoxLayout, or as an outer region of a WBorderLayout. In a WGridLayout, make the row or column resizable.',
    );
  }
  const [first, ...others] = flattenChildren(children);
  const widget = others.length === 0 && typeof first === 'object' ? first : undefined;
  const className = classNames(
    'Wt-layout-item',
    checkStretch(stretch, 'The stretch of a WLayoutItem') > 0 && 'Wt-stretch',
    (widget !== undefined || alignment !== undefined) && 'Wt-layout-cell',
  );
  const style: CSSProperties = {
    // Factors that add up to less than 1 would leave part of the room empty.
    flexGrow: stretch > 0 ? stretch * 1000 : undefined,
    gridRow: gridLine(props.row, props.rowSpan, 'row'),
    gridColumn: gridLine(props.column, props.columnSpan, 'column'),
    justifyItems: alignment?.horizontal,
    alignItems: alignment?.vertical && VERTICAL[alignment.vertical],
    overflow: scrollable === undefined ? undefined : scrollable ? 'auto' : 'visible',
  };
  return (
    <div
      tabIndex={scrollable ? 0 : undefined}
      {...widgetAttributes({ ...propsOfWidget(widget), ...props }, { className, style })}
    >
      {alignment && !widget ? <div>{children}</div> : children}
    </div>
  );
}
