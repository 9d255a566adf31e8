import { useId, type ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { labelText, type WLabel } from '../widget/item.js';
import { classNames, widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { NavigationToggle } from './navigation-toggle.js';

/** The props of `WNavigationBar`. */
export interface WNavigationBarProps extends WWidgetProps {
  /** Names the bar's `<nav>`. Default: "Main navigation", in the page's language. */
  label?: WLabel;
  /** The name or logo at the start, often a link. It always shows. */
  title?: ReactNode;
  /** Horizontal menus, after the title. They fold away in a narrow bar. */
  children?: ReactNode;
  /** Menus, a search field or the like at the far end. They fold away too. */
  end?: ReactNode;
  /** Small controls at the far end that always show. */
  tools?: ReactNode;
  /** The bar's own width below which it folds: 30, 40 or 56 rem, or never. Default: `'medium'`. */
  collapseBelow?: 'small' | 'medium' | 'large' | 'never';
}

/** A bar with a title and menus, which fold behind a button when the bar is narrow. */
export function WNavigationBar({
  label,
  title,
  children,
  end,
  tools,
  collapseBelow = 'medium',
  ...common
}: WNavigationBarProps): ReactNode {
  const tr = useTr();
  const collapseId = useId();
  const collapses = collapseBelow !== 'never';
  const className = classNames('Wt-navbar', collapses && `Wt-navbar-${collapseBelow}`);
  return (
    <nav
      aria-label={labelText(label ?? { key: 'Weft.WMenu.Navigation' }, tr)}
      {...widgetAttributes(common, { className })}
    >
      <div className="Wt-navbar-inner">
        {title && <div className="Wt-navbar-title">{title}</div>}
        {collapses && <NavigationToggle label={tr('Weft.WMenu.Toggle')} controls={collapseId} />}
        <div id={collapseId} className="Wt-navbar-collapse">
          {children}
          {end && <div className="Wt-navbar-end">{end}</div>}
        </div>
        {tools && <div className="Wt-navbar-tools">{tools}</div>}
      </div>
    </nav>
  );
}
