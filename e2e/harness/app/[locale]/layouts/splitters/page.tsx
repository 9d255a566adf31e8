'use client';

import { WGridLayout, WHBoxLayout, WLayoutItem, WVBoxLayout } from 'next-weft/components/layout';
import { useState } from 'react';

export default function Page() {
  const [sizes, setSizes] = useState([]);
  return (
    <>
      <h1>Splitters</h1>
      <WHBoxLayout width={600} height={100} contentsMargins={0} spacing={0}>
        <WLayoutItem
          id="start"
          resizable
          rememberAs="start"
          splitterLabel="Start"
          width={100}
          onResized={(size) => setSizes([...sizes, size])}
        />
        <WLayoutItem stretch={1} minimumWidth={150} />
        <WLayoutItem id="end" resizable splitterLabel="End" width={100} />
      </WHBoxLayout>
      <WVBoxLayout height={200} contentsMargins={0} spacing={0}>
        <WLayoutItem id="top" resizable stretch={1} />
        <WLayoutItem stretch={1} />
      </WVBoxLayout>
      <WGridLayout
        height={200}
        contentsMargins={0}
        spacing={0}
        rows={[1, { size: 60, resizable: true, splitterLabel: 'Row' }]}
      >
        <div />
        <div id="row" />
      </WGridLayout>
      <output>{sizes.join(' ')}</output>
    </>
  );
}
