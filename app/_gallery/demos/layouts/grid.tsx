import { WGridLayout, WLayoutItem } from 'next-weft/components/layout';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { Tile } from './tile';

export default function Grid(): ReactNode {
  const tr = useTr();
  return (
    <WGridLayout columns={[0, 1, 2]} rows={[0, 1, 1]} height={340} className="rounded-xl border border-dashed">
      <WLayoutItem columnSpan={3}>
        <Tile>{tr('demo.grid.columns')}</Tile>
      </WLayoutItem>
      <WLayoutItem rowSpan={2}>
        <Tile>{tr('demo.grid.rows')}</Tile>
      </WLayoutItem>
      <Tile strong>{tr('demo.boxes.stretch', 1)}</Tile>
      <Tile strong>{tr('demo.boxes.stretch', 2)}</Tile>
      <WLayoutItem row={2} column={2} alignment={{ horizontal: 'end', vertical: 'bottom' }}>
        <Tile>{tr('demo.grid.corner')}</Tile>
      </WLayoutItem>
    </WGridLayout>
  );
}
