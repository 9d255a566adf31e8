import type { ReactNode } from 'react';
import { ItemViewEntry } from '#item-view';
import type { WTableViewProps, WTreeViewProps } from './view-props.js';

/** A model's top-level rows as a grid that sorts, filters, selects and edits, and draws only what is in view. */
export function WTableView(props: WTableViewProps): ReactNode {
  return <ItemViewEntry {...props} isTree={false} />;
}

/** A model as a tree with columns. It does all that `WTableView` does. */
export function WTreeView(props: WTreeViewProps): ReactNode {
  return <ItemViewEntry {...props} isTree />;
}
