import { WHBoxLayout, WLayoutItem, WVBoxLayout } from 'next-weft/components/layout';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { Tile } from './tile';

export default function Boxes(): ReactNode {
  const tr = useTr();
  return (
    <WVBoxLayout height={340} className="rounded-xl border border-dashed">
      <WHBoxLayout contentsMargins={0}>
        <Tile>{tr('demo.boxes.natural')}</Tile>
        <WLayoutItem stretch={1} />
        <Tile width={120}>{tr('demo.boxes.fixed', 120)}</Tile>
      </WHBoxLayout>

      <WLayoutItem stretch={1}>
        <WHBoxLayout contentsMargins={0}>
          <WLayoutItem stretch={1}>
            <Tile strong>{tr('demo.boxes.stretch', 1)}</Tile>
          </WLayoutItem>
          <WLayoutItem stretch={2}>
            <Tile strong>{tr('demo.boxes.stretch', 2)}</Tile>
          </WLayoutItem>
          <WLayoutItem alignment={{ vertical: 'bottom' }}>
            <Tile>{tr('demo.boxes.bottom')}</Tile>
          </WLayoutItem>
        </WHBoxLayout>
      </WLayoutItem>

      <WLayoutItem alignment={{ horizontal: 'center' }}>
        <Tile>{tr('demo.boxes.centred')}</Tile>
      </WLayoutItem>
    </WVBoxLayout>
  );
}
