import { useEffect, useMemo, useState } from 'react';
import type { Chart3DSpec } from '../../lib/chart/3d/chart-3d-spec.js';
import { decodeSeriesData } from '../../lib/chart/3d/page/binary-data.js';
import { markCount, type WSeriesData3D } from '../../lib/chart/3d/series/series-data.js';
import { withBasePath } from '../../lib/core/base-path.js';

async function fetchData(url: string, { series }: Chart3DSpec, signal: AbortSignal): Promise<WSeriesData3D[]> {
  const response = await fetch(withBasePath(url), { signal });
  if (!response.ok) throw new Error(`The answer has status ${response.status}.`);
  const all = decodeSeriesData(await response.arrayBuffer());
  if (all.length !== series.length)
    throw new Error(`It has ${all.length} series, and the chart ${series.length}. Serve the same chart.`);
  return all;
}

/** The spec with all its points, once those have come from `url`. After a failure the sample stays, and there is `retry`. */
export function useFetchedData(
  sent: Chart3DSpec,
  url: string | undefined,
  isWanted: boolean,
): { spec: Chart3DSpec; retry?: () => void } {
  const [outcome, setOutcome] = useState<{ sent: Chart3DSpec; url: string; all?: WSeriesData3D[] }>();
  const current = outcome?.sent === sent && outcome.url === url ? outcome : undefined;
  const isSample = sent.series.some(({ data, total }) => markCount(data) < total);
  const isDue = isWanted && isSample && !current;

  useEffect(() => {
    if (!isDue || url === undefined) return undefined;
    const fetching = new AbortController();
    fetchData(url, sent, fetching.signal).then(
      (all) => setOutcome({ sent, url, all }),
      (cause: unknown) => {
        if (fetching.signal.aborted) return;
        setOutcome({ sent, url });
        reportError(new Error(`WChart3D could not load its points from ${url}. ${String(cause)}`, { cause }));
      },
    );
    return () => fetching.abort();
  }, [isDue, sent, url]);

  const all = current?.all;
  const spec = useMemo(() => {
    if (!all) return sent;
    const series = sent.series.map((one, index) => ({
      ...one,
      data: all[index] ?? one.data,
      total: markCount(all[index] ?? one.data),
    }));
    return { ...sent, series };
  }, [sent, all]);
  return { spec, retry: current && !all ? () => setOutcome(undefined) : undefined };
}
