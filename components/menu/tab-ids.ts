import type { MenuNode } from './menu-tree.js';

/** The element ids by which a tab and its panel name each other. */
export function tabIds(prefix: string, { key }: MenuNode): { tab: string; panel: string } {
  const name = encodeURIComponent(key);
  return { tab: `${prefix}tab-${name}`, panel: `${prefix}panel-${name}` };
}
