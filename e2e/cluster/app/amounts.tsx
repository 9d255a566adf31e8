'use client';

import { WCartesianChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { WRemoteModel } from 'next-weft/model';
import { useState } from 'react';

export function Amounts({ snapshot }) {
  const [chart] = useState(
    () => new WCartesianChart({ model: new WRemoteModel(snapshot), title: 'Amounts', series: [{ column: 'amount' }] }),
  );
  return <WChart chart={chart} height={200} />;
}
