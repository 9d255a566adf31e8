import { useLayoutEffect, useRef, type DOMAttributes, type ReactNode } from 'react';

interface TriggerProps extends DOMAttributes<HTMLElement> {
  /** What the button opens. */
  opens: 'menu' | 'dialog';
  expanded: boolean;
}

/** The button that a `Trigger` wraps. */
export function buttonIn(trigger: Element): HTMLElement | null {
  return trigger.querySelector('button, a[href], [tabindex], input');
}

/** Makes any button the opener of an overlay. It is wrapped, since an element from a Server Component cannot be cloned. */
export function Trigger({ opens, expanded, ...rest }: TriggerProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const button = ref.current && buttonIn(ref.current);
    button?.setAttribute('aria-haspopup', opens);
    button?.setAttribute('aria-expanded', String(expanded));
  });
  return <span ref={ref} className="Wt-trigger" {...rest} />;
}
