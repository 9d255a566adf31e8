import { WBorderLayout } from 'next-weft/components/layout';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { Tile } from './tile';

export default function Border(): ReactNode {
  const tr = useTr();
  return (
    <WBorderLayout
      height={340}
      className="rounded-xl border border-dashed"
      north={<Tile>{tr('demo.region.north')}</Tile>}
      west={<Tile>{tr('demo.region.west')}</Tile>}
      east={<Tile>{tr('demo.region.east')}</Tile>}
      south={<Tile>{tr('demo.region.south')}</Tile>}
    >
      <Tile strong>{tr('demo.region.center')}</Tile>
    </WBorderLayout>
  );
}
