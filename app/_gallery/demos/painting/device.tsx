import { WPaintedWidget } from 'next-weft/components/paint';
import { useTr } from 'next-weft/components/text';
import { WPainter } from 'next-weft/paint';
import type { ReactNode } from 'react';
import { ACCENT, INK } from './colors';
import { PlotterDevice } from './plotter-device';

function paintBracket(painter: WPainter): void {
  painter.setPen({ color: ACCENT, width: 2 });
  const corners = [
    [20, 20],
    [100, 20],
    [100, 90],
    [260, 90],
    [260, 160],
    [20, 160],
  ] as const;
  painter.drawPolygon(corners.map(([x, y]) => ({ x, y })));
  painter.drawEllipse(42, 42, 36, 36);
  painter.drawRect(190, 115, 45, 20);
  painter.setPen(INK);
  painter.drawText({ x: 140, y: 170 }, { horizontal: 'center' }, '60 mm');
}

export default function Device(): ReactNode {
  const tr = useTr();
  const plotter = new PlotterDevice(280, 200);
  const painter = new WPainter(plotter);
  paintBracket(painter);
  painter.end();

  return (
    <div className="grid grid-cols-1 items-center justify-items-center gap-6 md:grid-cols-2">
      <WPaintedWidget width={280} height={200} label={tr('demo.device.label')} paint={paintBracket} />
      <code dir="ltr" className="rounded-lg bg-surface-muted p-4 text-xs leading-relaxed wrap-anywhere">
        {plotter.commands.join('; ').replace('\x03', '')}
      </code>
    </div>
  );
}
