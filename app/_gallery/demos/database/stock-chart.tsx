'use client';

import { WCartesianChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { useTr } from 'next-weft/components/text';
import { WString } from 'next-weft/core';
import { WRemoteModel, type WWindowSnapshot } from 'next-weft/model';
import { useState, type ReactNode } from 'react';

// A chart loads the rows of a remote model and follows their changes, on the connection that the table has.
export function StockChart({ snapshot }: { snapshot: WWindowSnapshot }): ReactNode {
  const { locale } = useTr();
  const [chart] = useState(
    () =>
      new WCartesianChart({
        model: new WRemoteModel(snapshot, { locale }),
        description: WString.tr('demo.stock.label'),
        x: { column: 'part' },
        series: [
          { column: 'stock', type: 'bar' },
          { column: 'minimum', type: 'bar' },
        ],
      }),
  );
  return <WChart chart={chart} height={280} />;
}
