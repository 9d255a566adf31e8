import type { ReactNode } from 'react';
import type { WMenuEntry } from './menu-item.js';
import type { WMenuSelectionProps } from './menu-props.js';
import { MenuSelectionScope } from './menu-selection-scope.js';
import { ONLY_MENU, type NamedMenus } from './menu-tree.js';

/** The props of `WMenuGroup`. */
export interface WMenuGroupProps extends WMenuSelectionProps {
  /** The entries of one menu, or those of several menus by name. */
  items: readonly WMenuEntry[] | Readonly<Record<string, readonly WMenuEntry[]>>;
  /** Anything, with a `<WMenu />` for each menu and a `<WStackedWidget />` somewhere inside. */
  children: ReactNode;
}

function isOneMenu(items: readonly WMenuEntry[] | NamedMenus): items is readonly WMenuEntry[] {
  return Array.isArray(items);
}

/** Ties one or more menus to the stack that shows their items' contents, wherever each sits inside. It draws nothing. */
export function WMenuGroup({ items, ...props }: WMenuGroupProps): ReactNode {
  return <MenuSelectionScope {...props} menus={isOneMenu(items) ? { [ONLY_MENU]: items } : items} hasStack />;
}
