import { WTableView } from 'next-weft/components/views';
import { getTr } from 'next-weft/i18n/server';
import type { ReactNode } from 'react';
import type { DemoProps } from '@/_gallery/demo-props';
import { WithStorage } from '@/_site/with-storage';
import { database } from './database';
import { airports } from './airports-resource';

export default async function Table({ searchParams }: DemoProps): Promise<ReactNode> {
  const tr = await getTr();
  return (
    <WithStorage database={database}>
      <WTableView resource={airports} state={await searchParams} label={tr('demo.airports.label')} height={540} />
      <p className="mt-3 text-xs text-muted">{tr('demo.airports.credit')}</p>
    </WithStorage>
  );
}
