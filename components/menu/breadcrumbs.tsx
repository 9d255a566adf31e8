import type { ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { labelText, type WLabel } from '../widget/item.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { BreadcrumbTrail } from './breadcrumb-trail.js';
import { translateLabels } from './label-texts.js';
import type { WMenuEntry } from './menu-item.js';
import type { WMenuPathProps } from './menu-props.js';
import { ONLY_MENU } from './menu-tree.js';

/** The props of `WBreadcrumbs`. Without `internalBasePath`, the paths start at the layout that it is in. */
export interface WBreadcrumbsProps extends WWidgetProps, WMenuPathProps {
  /** The entries of the routed menu. */
  items: readonly WMenuEntry[];
  /** The text of a first crumb that leads to the base path. Default: no such crumb. */
  rootLabel?: WLabel;
  /** Names the `<nav>`. Default: "Breadcrumbs", in the page's language. */
  label?: WLabel;
}

/** The way through a routed menu to the current page, as links. */
export function WBreadcrumbs({
  items,
  rootLabel,
  label,
  internalBasePath,
  localePrefix,
  ...common
}: WBreadcrumbsProps): ReactNode {
  const tr = useTr();
  const menus = { [ONLY_MENU]: items };
  return (
    <nav
      aria-label={labelText(label ?? { key: 'Weft.WMenu.Breadcrumbs' }, tr)}
      {...widgetAttributes(common, { className: 'Wt-breadcrumbs' })}
    >
      <BreadcrumbTrail
        menus={menus}
        texts={translateLabels(menus, tr)}
        rootText={rootLabel && labelText(rootLabel, tr)}
        internalBasePath={internalBasePath}
        localePrefix={localePrefix}
      />
    </nav>
  );
}
