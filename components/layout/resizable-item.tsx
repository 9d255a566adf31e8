import { useId, type ReactNode } from 'react';
import { classNames } from '../widget/widget-attributes.js';
import { WLayoutItem, type WLayoutItemProps } from './layout-item.js';
import type { SplitterSide } from './splitter-geometry.js';
import { Splitter } from './splitter.js';

interface ResizableItemProps {
  item: WLayoutItemProps;
  horizontal: boolean;
  /** Where the splitter goes. Undefined is none, which leaves the contents mounted when `resizable` changes. */
  side: SplitterSide | undefined;
}

/** An item of a box or border layout, with its splitter if it has one. */
export function ResizableItem({ item, horizontal, side }: ResizableItemProps): ReactNode {
  const ownId = useId();
  const id = item.id ?? (side && ownId);
  const splitter = side && <Splitter options={item} horizontal={horizontal} side={side} controls={id} />;
  return (
    <>
      {side === 'before' && splitter}
      <WLayoutItem {...item} id={id} resizable={false} className={classNames(side && 'Wt-pane', item.className)} />
      {side === 'after' && splitter}
    </>
  );
}
