import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { ChartFigure, type ChartFigureProps } from './chart-figure.js';
import type { WChartProps } from './chart.js';

/** The figure's props, with the chart in place of its data. */
export type ChartSourceProps = Omit<ChartFigureProps, 'spec'> & Pick<WChartProps, 'chart'>;

/** Counts changes. The data is read when React renders, so a thousand edits in one go cost one reading. */
function revisionsOf(chart: WChartProps['chart']): { subscribe: (notify: () => void) => () => void; read: () => number } {
  let revision = 0;
  return {
    subscribe(notify) {
      const changed = (): void => {
        revision++;
        notify();
      };
      // Nothing was listening between the render and now, nor while the page was hidden.
      changed();
      return chart.watch(changed);
    },
    read: () => revision,
  };
}

/** In a client island: follows the chart. `#chart-source` resolves to the twin of this file in a Server Component. */
export function ChartSource({ chart, ...figure }: ChartSourceProps): ReactNode {
  const { locale } = useTr();
  const { subscribe, read } = useMemo(() => revisionsOf(chart), [chart]);
  const revision = useSyncExternalStore(subscribe, read, () => 0);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the revision stands for the data, which changes in place
  const spec = useMemo(() => chart.spec(locale, 'light'), [chart, locale, revision]);
  return <ChartFigure spec={spec} {...figure} />;
}
