import type { ReactNode } from 'react';
import { packSpec } from '../../lib/chart/page/page-spec.js';
import { useTr } from '../text/use-tr.js';
import type { ChartSourceProps } from './chart-source.js';
import { SentChart } from './sent-chart.js';

/** In a Server Component: sends the chart's data as it is now, without the model. */
export function ChartSource({ chart, ...figure }: ChartSourceProps): ReactNode {
  return <SentChart sent={packSpec(chart.spec(useTr().locale, 'light'))} {...figure} />;
}
