import { WTreeView } from 'next-weft/components/views';
import { getTr } from 'next-weft/i18n/server';
import type { ReactNode } from 'react';
import type { DemoProps } from '@/_gallery/demo-props';
import { airportTreeResource } from './airport-tree-resource';

export default async function Tree({ searchParams }: DemoProps): Promise<ReactNode> {
  const tr = await getTr();
  return (
    <div className="grid gap-3">
      <WTreeView
        resource={airportTreeResource}
        state={await searchParams}
        defaultSort={[{ column: 'place', order: 'ascending' }]}
        label={tr('demo.airports.byPlace')}
        columns={{ place: { width: 320 } }}
        height={540}
      />
      <p className="text-xs text-muted">{tr('demo.airports.credit')}</p>
    </div>
  );
}
