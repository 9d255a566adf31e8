import { WCartesianChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { electricity, states } from '@/_data/chart-data';

export default function Bars(): ReactNode {
  const tr = useTr();
  const bars = ['fossil', 'nuclear', 'renewable'].map((column) => ({ column, type: 'bar' }) as const);
  const grouped = new WCartesianChart({
    model: electricity(2012),
    title: tr('demo.charts.electricity'),
    x: { column: 'year', scale: 'category' },
    y: { unit: 'GWh' },
    series: bars,
  });
  const stacked = new WCartesianChart({
    model: electricity(),
    title: tr('demo.charts.total'),
    stacked: true,
    x: { column: 'year', scale: 'category' },
    y: { unit: 'GWh' },
    series: bars,
  });
  const horizontal = new WCartesianChart({
    model: states(10),
    title: tr('demo.charts.largest'),
    orientation: 'horizontal',
    x: { column: 'state' },
    series: [{ column: 'population', type: 'bar' }],
  });

  return (
    <div className="grid gap-8">
      <WChart chart={grouped} />
      <WChart chart={stacked} />
      <WChart chart={horizontal} />
      <p className="text-xs text-muted">{tr('demo.charts.credit.bars')}</p>
    </div>
  );
}
