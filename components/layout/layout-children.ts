import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react';

/** The children that draw something, with those of fragments, each under a key that stays when others come and go. */
export function flattenChildren(children: ReactNode, keyPrefix = ''): ReactNode[] {
  return Children.toArray(children).flatMap((child): ReactNode[] => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return [child];
    const key = keyPrefix + child.key;
    return child.type === Fragment ? flattenChildren(child.props.children, key) : [cloneElement(child, { key })];
  });
}

/** Throws if a place for one child was given more. Text in several pieces is one child. */
export function checkOneChild(children: ReactNode, place: string): void {
  const found = flattenChildren(children);
  if (found.length > 1 && found.some((child) => typeof child === 'object')) {
    throw new Error(
      `${place} holds one child, and was given ${found.length}. Wrap them in a <div>, a WVBoxLayout or a WHBoxLayout.`,
    );
  }
}
