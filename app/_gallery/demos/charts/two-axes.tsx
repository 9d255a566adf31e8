import { WCartesianChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { monthlyWeather } from '@/_data/chart-data';

export default function TwoAxes(): ReactNode {
  const tr = useTr();
  const chart = new WCartesianChart({
    model: monthlyWeather(tr.locale.name),
    title: tr('demo.charts.climate'),
    x: { column: 'month' },
    y: { title: tr('demo.charts.rain'), unit: 'mm' },
    y2: { title: tr('demo.charts.temperature'), unit: '°C' },
    series: [
      { column: 'rain', type: 'bar', color: 'var(--weft-color-chart-5, #0798fa)' },
      { column: 'high', type: 'curve', axis: 'y2', marker: 'circle' },
      { column: 'low', type: 'curve', axis: 'y2', marker: 'diamond', color: 'var(--weft-color-chart-1, #524bd9)' },
    ],
  });

  return (
    <div className="grid gap-4">
      <WChart chart={chart} height={420} />
      <p className="text-xs text-muted">{tr('demo.charts.credit.noaa')}</p>
    </div>
  );
}
