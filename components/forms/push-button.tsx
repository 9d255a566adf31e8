import type { AriaAttributes, ComponentProps, MouseEventHandler, ReactNode } from 'react';
import { withBasePath } from '../../lib/core/base-path.js';
import { isSafeUrl } from '../../lib/core/safe-url.js';
import { ItemIcon } from '../widget/item-icon.js';
import { classNames, widgetAttributes } from '../widget/widget-attributes.js';
import { splitWidgetProps, type WWidgetProps } from '../widget/widget-props.js';

interface ButtonLook extends WWidgetProps {
  /** `primary` for the default action, `danger` for one that destroys, `quiet` for no frame. Default: `'plain'`. */
  look?: 'plain' | 'primary' | 'danger' | 'quiet';
  /** An element or the URL of an image, before the text. A button with only an icon needs a `toolTip` or `aria-label`. */
  icon?: ReactNode;
  /** The text. */
  children?: ReactNode;
}

interface ActionButtonProps extends ButtonLook, Omit<ComponentProps<'button'>, keyof ButtonLook | 'title'> {
  /** What it does to its form. Default: `'button'`, which is nothing. */
  type?: 'button' | 'submit' | 'reset';
  /** Makes it a toggle, and says whether that is on. */
  checked?: boolean;
  href?: undefined;
}

interface LinkButtonProps extends ButtonLook, AriaAttributes {
  /** Makes it a link to this URL. A path from the root gets the base path. */
  href: string;
  /** Where the link opens, as for `<a>`. */
  target?: string;
  /** Saves what the link leads to, as for `<a>`. */
  download?: boolean | string;
  /** Called when the link is followed. */
  onClick?: MouseEventHandler<HTMLAnchorElement>;
}

/** The props of `WPushButton`: the common ones, and those of a `<button>` or, with `href`, of a link. */
export type WPushButtonProps = ActionButtonProps | LinkButtonProps;

/** A button. It needs no JavaScript, so a Server Component can use it to submit a form or as a link. */
export function WPushButton(props: WPushButtonProps): ReactNode {
  const { look = 'plain', icon, children, disabled, toolTip } = props;
  const className = classNames('Wt-btn', look !== 'plain' && `Wt-btn-${look}`, children == null && 'Wt-btn-icon');
  const attributes = {
    'aria-label': children == null ? toolTip : undefined,
    ...widgetAttributes(props, { className, display: 'flex', handlesDisabled: true }),
  };
  const contents = (
    <>
      <ItemIcon icon={icon} />
      {children}
    </>
  );

  if (props.href === undefined) {
    const [, { look: _look, icon: _icon, checked, ...native }] = splitWidgetProps(props);
    return (
      <button type="button" aria-pressed={checked} disabled={disabled} {...attributes} {...native}>
        {contents}
      </button>
    );
  }
  const [, { look: _look, icon: _icon, href, onClick, ...native }] = splitWidgetProps(props);
  const link =
    disabled || !isSafeUrl(href) ? { role: 'link', 'aria-disabled': true } : { href: withBasePath(href), onClick };
  return (
    <a {...attributes} {...native} {...link}>
      {contents}
    </a>
  );
}
