import { useMemo, useSyncExternalStore } from 'react';

/** Something that reports its changes until it is told to stop. */
interface Watched {
  watch: (listener: () => void) => () => void;
}

function revisionsOf(chart: Watched): { subscribe: (notify: () => void) => () => void; read: () => number } {
  let revision = 0;
  return {
    subscribe(notify) {
      const changed = (): void => {
        revision++;
        notify();
      };
      const stop = chart.watch(changed);
      // Nothing was listening between the render and now, nor while the page was hidden.
      changed();
      return stop;
    },
    read: () => revision,
  };
}

/** Counts changes. The data is read when React renders, so a thousand edits in one go cost one reading. */
export function useChartRevision(chart: Watched): number {
  const { subscribe, read } = useMemo(() => revisionsOf(chart), [chart]);
  return useSyncExternalStore(subscribe, read, () => 0);
}
