import type { ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { translateLabels } from './label-texts.js';
import type { WMenuSelectionProps } from './menu-props.js';
import { RoutedMenuProvider, UnroutedMenuProvider } from './menu-providers.js';
import type { NamedMenus } from './menu-tree.js';

interface MenuSelectionScopeProps extends WMenuSelectionProps {
  menus: NamedMenus;
  internalPathEnabled?: boolean;
  hasStack: boolean;
  children: ReactNode;
}

/** Gives menus their texts and their selection, on either side of the boundary between server and browser. */
export function MenuSelectionScope({ internalPathEnabled, ...props }: MenuSelectionScopeProps): ReactNode {
  const tr = useTr();
  const routed = internalPathEnabled ?? props.internalBasePath !== undefined;
  if (routed && (props.currentId !== undefined || props.defaultCurrentId !== undefined)) {
    throw new Error('A routed menu takes its selection from the path. Leave out currentId and defaultCurrentId.');
  }
  const Provider = routed ? RoutedMenuProvider : UnroutedMenuProvider;
  return <Provider {...props} texts={translateLabels(props.menus, tr)} />;
}
