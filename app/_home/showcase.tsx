import { WChart } from 'next-weft/components/charts';
import { useTr } from 'next-weft/components/text';
import { WTableView } from 'next-weft/components/views';
import type { ReactNode } from 'react';
import { daysResource } from '@/_weather/resources';
import { temperatureChart } from '@/_weather/temperature-chart';

// A Server Component: the first rows and the picture are in the HTML.
export function Showcase(): ReactNode {
  const tr = useTr();
  return (
    <div className="grid grid-cols-1 gap-6 lg:grid-cols-2">
      <WTableView
        resource={daysResource}
        label={tr('weather.days')}
        columns={{ wind: { hidden: true }, precipitation: { hidden: true } }}
        height={400}
      />
      <WChart chart={temperatureChart} height={400} />
    </div>
  );
}
