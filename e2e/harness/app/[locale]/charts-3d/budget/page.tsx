'use client';

import { WCartesian3DChart, WGridData, WScatterData, WStandardColorMap } from 'next-weft/chart';
import { WChart3D } from 'next-weft/components/charts-3d';
import { WComputedModel } from 'next-weft/model';
import { useState } from 'react';

// The larger of the two ways to use it: the chart's classes are in the browser too.
export default function Page() {
  const [chart] = useState(() => {
    const model = new WComputedModel(
      4,
      [0, 1, 2].map((column) => ({ id: `c${column}`, value: (row) => row + column })),
    );
    return new WCartesian3DChart({
      model,
      series: [new WScatterData(), new WGridData({ type: 'surface', colorMap: new WStandardColorMap() })],
    });
  });
  return <WChart3D chart={chart} width={300} height={240} />;
}
