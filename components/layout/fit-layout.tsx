import type { ReactNode } from 'react';
import { checkOneChild, flattenChildren } from './layout-children.js';
import { isLayoutItem, WLayoutItem } from './layout-item.js';
import { layoutAttributes, type WLayoutProps } from './layout-props.js';

/** The props of `WFitLayout`. */
export interface WFitLayoutProps extends Omit<WLayoutProps, 'spacing'> {
  /** One child, which may be a `WLayoutItem`. */
  children?: ReactNode;
}

/** Gives one child all its room. */
export function WFitLayout({ children, ...props }: WFitLayoutProps): ReactNode {
  checkOneChild(children, 'A WFitLayout');
  const [child] = flattenChildren(children);
  return (
    <div {...layoutAttributes(props, { className: 'Wt-vbox Wt-fit-layout', display: 'flex' })}>
      <WLayoutItem {...(isLayoutItem(child) ? child.props : { children })} stretch={1} />
    </div>
  );
}
