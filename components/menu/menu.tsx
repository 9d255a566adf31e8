import type { ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { labelText, type WLabel } from '../widget/item.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import { splitWidgetProps, type WWidgetProps } from '../widget/widget-props.js';
import type { WMenuEntry } from './menu-item.js';
import { MenuList } from './menu-list.js';
import type { WMenuLookProps, WMenuSelectionProps } from './menu-props.js';
import { MenuSelectionScope } from './menu-selection-scope.js';
import { ONLY_MENU } from './menu-tree.js';

interface MenuViewProps extends WWidgetProps, WMenuLookProps {
  /** Names the menu, and wraps its list in a `<nav>`, which is then the root element. */
  label?: WLabel;
}

interface OwnItemsProps extends WMenuSelectionProps {
  /** The items, separators and section headers. */
  items: readonly WMenuEntry[];
  /** Routes the menu. Without `internalBasePath`, its paths start at the layout that it is in. */
  internalPathEnabled?: boolean;
  name?: never;
}

type GroupItemsProps = Partial<Record<Exclude<keyof OwnItemsProps, 'name'>, never>> & {
  /** Which menu of the `WMenuGroup` around it this is, if the group has several. */
  name?: string;
};

/** The props of `WMenu`. It has items of its own, or shows those of a `WMenuGroup`, which then has the selection too. */
export type WMenuProps = MenuViewProps & (OwnItemsProps | GroupItemsProps);

/** A list of links, of which one is selected: by the path if the menu is routed, or else by the last click. */
export function WMenu(props: WMenuProps): ReactNode {
  const tr = useTr();
  const [common, { items, name = ONLY_MENU, label, orientation = 'vertical', itemComponent, ...selection }] =
    splitWidgetProps<MenuViewProps & Partial<Omit<OwnItemsProps, 'name'>> & { name?: string }>(props);
  const className = `Wt-menu Wt-menu-${orientation}`;
  const attributes = label === undefined ? widgetAttributes(common, { className, display: 'flex' }) : { className };
  const list = <MenuList name={name} attributes={attributes} orientation={orientation} itemComponent={itemComponent} />;
  const menu =
    label === undefined ? (
      list
    ) : (
      <nav aria-label={labelText(label, tr)} {...widgetAttributes(common, { className: 'Wt-menu-nav' })}>
        {list}
      </nav>
    );
  if (!items) return menu;
  return (
    <MenuSelectionScope {...selection} menus={{ [ONLY_MENU]: items }} hasStack={false}>
      {menu}
    </MenuSelectionScope>
  );
}
