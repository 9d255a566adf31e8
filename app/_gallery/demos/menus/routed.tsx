import { WBorderLayout, WLayoutItem } from 'next-weft/components/layout';
import { matchMenuPath, menuStaticParams, WBreadcrumbs, WMenu } from 'next-weft/components/menu';
import { getTr } from 'next-weft/i18n/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { DemoProps } from '@/_gallery/demo-props';
import { HANDBOOK_PATH, handbookItems } from './handbook-items';

// This file is the page of a [[...path]] folder.
export const generateStaticParams = (): object[] => menuStaticParams(handbookItems);

export default async function Handbook({ params }: DemoProps): Promise<ReactNode> {
  const tr = await getTr();
  const { path = [] } = await params;
  const { label } = matchMenuPath(handbookItems, path)?.item ?? notFound();
  const menu = { items: handbookItems, internalBasePath: HANDBOOK_PATH };

  return (
    <WBorderLayout
      contentsMargins={0}
      spacing={24}
      minimumHeight={340}
      stackWhenNarrow
      west={
        <WLayoutItem width={210}>
          <WMenu {...menu} label={{ key: 'demo.handbook.title' }} scroll={false} />
        </WLayoutItem>
      }
    >
      <article className="rounded-xl bg-surface-muted p-5">
        <WBreadcrumbs {...menu} rootLabel={{ key: 'demo.handbook.title' }} label={{ key: 'demo.handbook.trail' }} />
        <h2 className="mt-3 text-xl font-semibold">{typeof label === 'string' ? label : tr(label.key)}</h2>
        <p className="mt-2 max-w-prose text-sm text-muted">{tr('demo.handbook.body')}</p>
        <code dir="ltr" className="mt-4 inline-block rounded-md border bg-surface px-2 py-1 text-xs break-all">
          {[HANDBOOK_PATH, ...path].join('/')}
        </code>
      </article>
    </WBorderLayout>
  );
}
