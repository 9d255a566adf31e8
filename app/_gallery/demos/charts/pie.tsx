import { WPieChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { electricityIn } from '@/_data/chart-data';

export default function Pie(): ReactNode {
  const tr = useTr();
  const before = new WPieChart({
    model: electricityIn(2001),
    title: tr('demo.charts.electricityIn', 2001),
    unit: 'GWh',
    legend: 'bottom',
    explode: { 2: 0.12 },
  });
  const after = new WPieChart({
    model: electricityIn(2017),
    title: tr('demo.charts.electricityIn', 2017),
    unit: 'GWh',
    legend: 'bottom',
    hole: 0.64,
  });

  return (
    <div className="grid gap-4">
      <div className="grid gap-8 md:grid-cols-2">
        <WChart chart={before} height={380} />
        <WChart chart={after} height={380} />
      </div>
      <p className="text-xs text-muted">{tr('demo.charts.credit.eia')}</p>
    </div>
  );
}
