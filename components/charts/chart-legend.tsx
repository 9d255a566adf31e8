import { useMemo, useState, type ReactNode } from 'react';
import type { ChartSpec, LegendEntry } from '../../lib/chart/chart-spec.js';
import { useTr } from '../text/use-tr.js';

/** What an entry is known by, so that a reader's choice outlasts a sort, and ends when the chart itself hides or shows it. */
function keysOf({ legendEntries, hidden }: ChartSpec): Map<number, string> {
  const counts = new Map<string, number>();
  return new Map(
    legendEntries.map(({ index, name }) => {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [index, `${hidden.includes(index)} ${count} ${name}`];
    }),
  );
}

/** The series or slices that are hidden, and the function that a reader turns one on or off with. */
export function useHiddenEntries(spec: ChartSpec): [ReadonlySet<number>, (index: number) => void] {
  const [toggled, setToggled] = useState<readonly string[]>([]);
  const keys = useMemo(() => keysOf(spec), [spec]);
  const hidden = useMemo(() => {
    const indexes = new Set(spec.hidden);
    for (const [index, key] of keys) if (toggled.includes(key) && !indexes.delete(index)) indexes.add(index);
    return indexes;
  }, [spec, keys, toggled]);
  const toggle = (index: number): void => {
    const key = keys.get(index) ?? '';
    setToggled(toggled.includes(key) ? toggled.filter((other) => other !== key) : [...toggled, key]);
  };
  return [hidden, toggle];
}

/** The mark that stands for a series. */
export function Swatch({ swatch, color }: Pick<LegendEntry, 'swatch' | 'color'>): ReactNode {
  return <span className="Wt-chart-swatch" data-swatch={swatch} style={{ color }} />;
}

interface ChartLegendProps {
  entries: LegendEntry[];
  hidden: ReadonlySet<number>;
  onToggle: (index: number) => void;
}

/** A button for each series or slice, which shows or hides it. */
export function ChartLegend({ entries, hidden, onToggle }: ChartLegendProps): ReactNode {
  const tr = useTr();
  return (
    <div className="Wt-chart-legend" role="group" aria-label={tr('Weft.WChart.Legend')}>
      {entries.map(({ index, name, detail, swatch, color }) => (
        <button
          key={index}
          type="button"
          className="Wt-chart-entry"
          aria-pressed={!hidden.has(index)}
          onClick={() => onToggle(index)}
        >
          <Swatch swatch={swatch} color={color} />
          <bdi className="Wt-chart-name" suppressHydrationWarning>
            {name}
          </bdi>
          {detail && (
            <bdi className="Wt-chart-detail" suppressHydrationWarning>
              {detail}
            </bdi>
          )}
        </button>
      ))}
    </div>
  );
}
