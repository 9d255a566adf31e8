import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { alaskanEarthquakes } from '@/_data/chart-3d-data';
import { ChartAndTable } from './chart-and-table';

export default function Selection(): ReactNode {
  const tr = useTr();
  return (
    <div className="grid gap-3">
      <ChartAndTable earthquakes={alaskanEarthquakes().filter(({ magnitude }) => magnitude >= 2)} />
      <p className="text-xs text-muted">{tr('demo.3d.credit.earthquakes')}</p>
    </div>
  );
}
