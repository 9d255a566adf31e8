'use client';

import { WPaintedWidget } from 'next-weft/components/paint';
import { HEIGHT, scenes, WIDTH } from '../scenes';

export default function Page() {
  return Object.entries(scenes).map(([name, { paint }]) => (
    <div
      key={name}
      style={{ display: 'flex', fontFamily: 'DejaVu Sans', fontKerning: 'none', fontVariantLigatures: 'none' }}
    >
      <WPaintedWidget id={`${name}-inline`} label={name} width={WIDTH} height={HEIGHT} paint={paint} />
      <WPaintedWidget id={`${name}-canvas`} label={name} width={WIDTH} height={HEIGHT} paint={paint} method="canvas" />
    </div>
  ));
}
