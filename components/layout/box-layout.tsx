import type { ReactNode } from 'react';
import { classNames } from '../widget/widget-attributes.js';
import { flattenChildren } from './layout-children.js';
import { isLayoutItem } from './layout-item.js';
import { layoutAttributes, type WLayoutProps } from './layout-props.js';
import { ResizableItem } from './resizable-item.js';
import { splitterSide } from './splitter-geometry.js';

/** The props of `WVBoxLayout`. */
export interface WVBoxLayoutProps extends WLayoutProps {
  /** The items. Wrap one in a `WLayoutItem` to give it stretch, alignment or a splitter. */
  children?: ReactNode;
}

/** The props of `WHBoxLayout`. */
export interface WHBoxLayoutProps extends WVBoxLayoutProps {
  /** Puts the items below each other in a window narrower than 40 rem. */
  stackWhenNarrow?: boolean;
}

function withSplitters(children: ReactNode, horizontal: boolean): ReactNode[] {
  const items = flattenChildren(children);
  const stretches = items.map((item) => (isLayoutItem(item) ? (item.props.stretch ?? 0) : 0));
  const sides = items.map((item, index) =>
    isLayoutItem(item) && item.props.resizable && items.length > 1 ? splitterSide(stretches, index) : undefined,
  );
  return items.map((item, index) => {
    if (!isLayoutItem(item)) return item;
    const gapIsTaken = sides[index] === 'before' && sides[index - 1] === 'after';
    return (
      <ResizableItem
        key={item.key}
        item={item.props}
        horizontal={horizontal}
        side={gapIsTaken ? undefined : sides[index]}
      />
    );
  });
}

/** Lays its children out side by side. Those with stretch share the spare width; if none has any, all do. */
export function WHBoxLayout({ stackWhenNarrow, children, ...props }: WHBoxLayoutProps): ReactNode {
  const className = classNames('Wt-hbox', stackWhenNarrow && 'Wt-hbox-stacks');
  return <div {...layoutAttributes(props, { className, display: 'flex' })}>{withSplitters(children, true)}</div>;
}

/** Lays its children out below each other. Those with stretch share the spare height; if none has any, all do. */
export function WVBoxLayout({ children, ...props }: WVBoxLayoutProps): ReactNode {
  return (
    <div {...layoutAttributes(props, { className: 'Wt-vbox', display: 'flex' })}>{withSplitters(children, false)}</div>
  );
}
