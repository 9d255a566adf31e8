import { getTr } from 'next-weft/i18n/server';
import type { ReactNode } from 'react';
import { readAirports } from '@/_data/airports';
import { TwoViews } from './two-views';

export default async function Shared(): Promise<ReactNode> {
  const tr = await getTr();
  return (
    <div className="grid gap-3">
      <TwoViews airports={readAirports().filter(({ state }) => state === 'HI')} />
      <p className="text-xs text-muted">{tr('demo.airports.credit')}</p>
    </div>
  );
}
