import type { ReactNode } from 'react';
import { classNames } from '../widget/widget-attributes.js';
import { checkOneChild, flattenChildren } from './layout-children.js';
import { isLayoutItem, WLayoutItem, type WLayoutItemProps } from './layout-item.js';
import { layoutAttributes, type WLayoutProps } from './layout-props.js';
import { ResizableItem } from './resizable-item.js';

/** The props of `WBorderLayout`. Each region holds one child, which may be a `WLayoutItem`. */
export interface WBorderLayoutProps extends WLayoutProps {
  /** Along the top, at its natural height. */
  north?: ReactNode;
  /** Along the bottom, at its natural height. */
  south?: ReactNode;
  /** At the side where lines of text start, at its natural width. */
  west?: ReactNode;
  /** At the side where lines of text end, at its natural width. */
  east?: ReactNode;
  /** In all the room that is left. It can be given as `children` instead. */
  center?: ReactNode;
  /** The centre. */
  children?: ReactNode;
  /** Puts west, centre and east below each other in a window narrower than 40 rem. */
  stackWhenNarrow?: boolean;
}

type RegionName = 'north' | 'south' | 'west' | 'east' | 'center';

function Region({ name, children }: { name: RegionName; children: ReactNode }): ReactNode {
  checkOneChild(children, `The ${name} region of a WBorderLayout`);
  const [child] = flattenChildren(children);
  const given: WLayoutItemProps = isLayoutItem(child) ? child.props : { children };
  const item = { ...given, className: classNames(`Wt-region-${name}`, given.className) };
  if (name === 'center') return <WLayoutItem {...item} stretch={1} />;
  if (child === undefined) return null;
  const side = name === 'north' || name === 'west' ? 'after' : 'before';
  return (
    <ResizableItem
      item={item}
      horizontal={name === 'west' || name === 'east'}
      side={item.resizable ? side : undefined}
    />
  );
}

/** Divides its room into a centre and up to four regions around it. */
export function WBorderLayout({
  north,
  south,
  west,
  east,
  center,
  children,
  stackWhenNarrow,
  ...props
}: WBorderLayoutProps): ReactNode {
  if (center === undefined && children === undefined) {
    throw new Error('A WBorderLayout needs a center region. Give it a child, or center={null} to leave it empty.');
  }
  if (center !== undefined && children !== undefined) {
    throw new Error(
      'The center region of a WBorderLayout holds one child, and was given both center and children. Leave one out.',
    );
  }
  return (
    <div {...layoutAttributes(props, { className: 'Wt-vbox Wt-border-layout', display: 'flex' })}>
      <Region name="north">{north}</Region>
      <div className={classNames('Wt-hbox Wt-stretch Wt-border-middle', stackWhenNarrow && 'Wt-hbox-stacks')}>
        <Region name="west">{west}</Region>
        <Region name="center">{center ?? children}</Region>
        <Region name="east">{east}</Region>
      </div>
      <Region name="south">{south}</Region>
    </div>
  );
}
