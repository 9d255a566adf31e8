import type { MouseEvent, ReactNode } from 'react';
import { opensElsewhere } from './view-context.js';

interface ViewLinkProps {
  /** Where it leads without JavaScript. A view that does not live in the URL has no address, and gets a button. */
  href: string | undefined;
  /** What it does with JavaScript. */
  onFollow: () => void;
  className?: string;
  /** The name of a control that shows only an icon. */
  label?: string;
  /** A disabled control keeps the focus, so that a keyboard user is not thrown out by reaching the last page. */
  isDisabled?: boolean;
  children: ReactNode;
}

/** A control of a view that is a real link where it can be. */
export function ViewLink({
  href,
  onFollow,
  className = 'Wt-itemview-tool',
  label,
  isDisabled,
  children,
}: ViewLinkProps): ReactNode {
  function onClick(event: MouseEvent): void {
    if (opensElsewhere(event)) return;
    event.preventDefault();
    if (!isDisabled) onFollow();
  }
  const common = {
    className,
    'aria-label': label,
    title: label,
    'aria-disabled': isDisabled || undefined,
    onClick,
    children,
  };
  return href === undefined ? <button type="button" {...common} /> : <a href={href} rel="nofollow" {...common} />;
}
