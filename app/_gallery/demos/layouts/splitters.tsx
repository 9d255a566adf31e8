import { rememberedSize, WBorderLayout, WGridLayout, WLayoutItem } from 'next-weft/components/layout';
import { getTr } from 'next-weft/i18n/server';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { Tile } from './tile';

export default async function Splitters(): Promise<ReactNode> {
  const tr = await getTr();
  // With the cookies read here, the HTML already has the sizes that the visitor left.
  const saved = await cookies();

  const files = (
    <WLayoutItem
      resizable
      rememberAs="files"
      splitterLabel={tr('demo.splitters.files')}
      width={rememberedSize(saved, 'files') ?? '25%'}
      minimumWidth={100}
      maximumWidth="50%"
    >
      <Tile>{tr('demo.splitters.files')}</Tile>
    </WLayoutItem>
  );
  const output = (
    <WLayoutItem
      resizable
      rememberAs="output"
      splitterLabel={tr('demo.splitters.output')}
      height={rememberedSize(saved, 'output') ?? 90}
      minimumHeight={48}
    >
      <Tile>{tr('demo.splitters.output')}</Tile>
    </WLayoutItem>
  );

  return (
    <WBorderLayout height={360} spacing={9} contentsMargins={0} west={files} south={output}>
      <WGridLayout
        spacing={9}
        contentsMargins={0}
        columns={[{ stretch: 1, resizable: true, splitterLabel: tr('demo.splitters.editor') }, 1]}
      >
        <Tile strong className="overflow-hidden">
          {tr('demo.splitters.editor')}
        </Tile>
        <Tile strong className="overflow-hidden">
          {tr('demo.splitters.preview')}
        </Tile>
      </WGridLayout>
    </WBorderLayout>
  );
}
