import { Children, isValidElement, type ReactNode } from 'react';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { ContentsStack } from './contents-stack.js';

/** The props of `WStackedWidget`. */
export interface WStackedWidgetProps extends WWidgetProps {
  /** Which child shows, or -1 for none. Without it, the stack shows the contents of the `WMenuGroup` around it. */
  currentIndex?: number;
  /** With `currentIndex`, the pages. In a group, what shows while no item with contents is selected. */
  children?: ReactNode;
}

/** Pages of which one shows at a time. The others stay mounted, and so keep their state. */
export function WStackedWidget({ currentIndex, children, ...common }: WStackedWidgetProps): ReactNode {
  const attributes = widgetAttributes(common, { className: 'Wt-stack', display: 'grid' });
  if (currentIndex === undefined) return <ContentsStack attributes={attributes}>{children}</ContentsStack>;

  const pages = Children.toArray(children);
  if (!Number.isInteger(currentIndex) || currentIndex < -1 || currentIndex >= Math.max(pages.length, 1)) {
    throw new RangeError(
      `WStackedWidget has ${pages.length} children and the currentIndex ${currentIndex}. Give the index of one, or -1 for none.`,
    );
  }
  return (
    <div {...attributes}>
      {pages.map((page, index) => (
        <div key={isValidElement(page) ? page.key : index} className="Wt-stack-page" hidden={index !== currentIndex}>
          {page}
        </div>
      ))}
    </div>
  );
}
