import { WTableView } from 'next-weft/components/views';
import { getTr } from 'next-weft/i18n/server';
import type { ReactNode } from 'react';
import type { DemoProps } from '@/_gallery/demo-props';
import { airportsResource } from './airports-resource';

export default async function Table({ searchParams }: DemoProps): Promise<ReactNode> {
  const tr = await getTr();
  return (
    <div className="grid gap-3">
      <WTableView
        resource={airportsResource}
        state={await searchParams}
        label={tr('demo.airports.label')}
        columns={{ iata: { frozen: true, width: 96 }, country: { hidden: true } }}
        height={540}
      />
      <p className="text-xs text-muted">{tr('demo.airports.credit')}</p>
    </div>
  );
}
