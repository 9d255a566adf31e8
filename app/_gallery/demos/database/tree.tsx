import { WTreeView } from 'next-weft/components/views';
import { getTr } from 'next-weft/i18n/server';
import type { ReactNode } from 'react';
import type { DemoProps } from '@/_gallery/demo-props';
import { WithStorage } from '@/_site/with-storage';
import { database } from './database';
import { places } from './places-resource';

export default async function Tree({ searchParams }: DemoProps): Promise<ReactNode> {
  const tr = await getTr();
  return (
    <WithStorage database={database}>
      <WTreeView
        resource={places}
        state={await searchParams}
        label={tr('demo.airports.label')}
        defaultSort={[{ column: 'name', order: 'ascending' }]}
        height={540}
      />
      <p className="mt-3 text-xs text-muted">{tr('demo.airports.credit')}</p>
    </WithStorage>
  );
}
