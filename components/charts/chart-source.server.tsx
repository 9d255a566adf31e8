import type { ReactNode } from 'react';
import { sendableSpec } from '../../lib/chart/page/page-spec.js';
import { useTr } from '../text/use-tr.js';
import { ChartFigure } from './chart-figure.js';
import type { ChartSourceProps } from './chart-source.js';

/** In a Server Component: sends the chart's data as it is now, without the model. */
export function ChartSource({ chart, ...figure }: ChartSourceProps): ReactNode {
  return <ChartFigure spec={sendableSpec(chart.spec(useTr().locale, 'light'))} {...figure} />;
}
