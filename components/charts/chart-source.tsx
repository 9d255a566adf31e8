import { useMemo, type ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { ChartFigure, type ChartFigureProps } from './chart-figure.js';
import type { WChartProps } from './chart.js';
import { useChartRevision } from './use-chart-revision.js';

/** The figure's props, with the chart in place of its data. */
export type ChartSourceProps = Omit<ChartFigureProps, 'spec'> & Pick<WChartProps, 'chart'>;

/** In a client island: follows the chart. `#chart-source` resolves to the twin of this file in a Server Component. */
export function ChartSource({ chart, ...figure }: ChartSourceProps): ReactNode {
  const { locale } = useTr();
  const revision = useChartRevision(chart);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the revision stands for the data, which changes in place
  const spec = useMemo(() => chart.spec(locale, 'light'), [chart, locale, revision]);
  return <ChartFigure spec={spec} {...figure} />;
}
