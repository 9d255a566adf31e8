import type { ReactNode } from 'react';
import { plainWidgetProps } from '../widget/widget-props.js';
import { PopupMenuIsland } from './popup-menu-island.js';
import type { WPopupMenuProps } from './popup-menu-types.js';

/** A menu that opens over the page: from its `button`, as the context menu of its children, or from code. */
export function WPopupMenu<Data = unknown>(props: WPopupMenuProps<Data>): ReactNode {
  return <PopupMenuIsland {...plainWidgetProps(props)} />;
}
