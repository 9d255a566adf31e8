'use client';

import { Suspense, useState, type ComponentProps, type ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import type { WWidgetAttributes } from '../widget/widget-attributes.js';
import { useMenuState } from './menu-context.js';
import { visibleNode } from './menu-selection.js';
import type { MenuNode } from './menu-tree.js';
import { tabIds } from './tab-ids.js';

interface ContentsStackProps {
  attributes: WWidgetAttributes;
  /** Makes the pages tab panels. */
  tabIdPrefix?: string;
  /** What shows while the selected item has no contents. */
  children?: ReactNode;
}

function LoadingNotice(): ReactNode {
  return (
    <div role="status" className="Wt-stack-loading">
      <span className="Wt-menu-pending" />
      {useTr()('Weft.WMenu.Loading')}
    </div>
  );
}

/** The pages of the nearest selection. A page is mounted when it is first needed, and from then on only hidden. */
export function ContentsStack({ attributes, tabIdPrefix, children }: ContentsStackProps): ReactNode {
  const { tree, current, visited, loading } = useMenuState();
  const [firstKey] = useState(current?.key);
  const [lastKey, setLastKey] = useState<string>();
  const hasContents = current?.item.contents !== undefined;
  const keepsLast = current && children === undefined && tabIdPrefix === undefined;
  const shown = hasContents ? current : keepsLast ? visibleNode(tree, lastKey) : undefined;
  if (shown?.key !== lastKey) setLastKey(shown?.key);

  function panelProps(node: MenuNode | undefined): ComponentProps<'div'> {
    if (tabIdPrefix === undefined || !node || node.hidden) return {};
    const ids = tabIds(tabIdPrefix, node);
    return { role: 'tabpanel', id: ids.panel, 'aria-labelledby': ids.tab, tabIndex: 0 };
  }

  const pages = [...tree.nodes.values()].filter((node) => {
    const policy = node.item.loading ?? loading;
    if (node.item.contents === undefined) return false;
    if (policy === 'fresh') return node === shown;
    return visited.has(node.key) || (policy === 'preloaded' && !node.hidden);
  });
  return (
    <div {...attributes}>
      {pages.map((node) => (
        <div key={node.key} className="Wt-stack-page" hidden={node !== shown} {...panelProps(node)}>
          {/* A boundary around the first page would keep it out of the HTML that works without JavaScript. */}
          {node.key === firstKey ? (
            node.item.contents
          ) : (
            <Suspense fallback={<LoadingNotice />}>{node.item.contents}</Suspense>
          )}
        </div>
      ))}
      <div className="Wt-stack-page" hidden={shown !== undefined} {...panelProps(shown ? undefined : current)}>
        {children}
      </div>
    </div>
  );
}
