import { WPaintedWidget } from 'next-weft/components/paint';
import { useTr } from 'next-weft/components/text';
import type { MessageKey } from 'next-weft/core';
import { WGradient, WPainterPath, WRectF, WShadow, type WPainter } from 'next-weft/paint';
import type { ReactNode } from 'react';
import { ACCENT, PANEL, SOFT } from './colors';

const disc = new WRectF(50, 20, 120, 120);
const sunset = WGradient.linear(50, 20, 170, 140, [
  [0, '#fbbf24'],
  [0.5, '#ec4899'],
  [1, ACCENT],
]);

function pens(painter: WPainter): void {
  (['solid', 'dash', 'dot', 'dashDot'] as const).forEach((style, row) => {
    painter.setPen({ color: ACCENT, width: 5, style, capStyle: 'round' });
    painter.drawLine(35, 35 + 30 * row, 185, 35 + 30 * row);
  });
}

function arcs(painter: WPainter): void {
  painter.drawPie(disc, 90, 270);
  painter.setBrush(ACCENT);
  painter.drawPie(disc.translated(8, -8), 0, 90);
}

function paths(painter: WPainter): void {
  const leaf = new WPainterPath({ x: 60, y: 130 })
    .cubicTo(50, 50, 110, 30, 170, 25)
    .cubicTo(165, 90, 140, 140, 60, 130);
  painter.drawPath(leaf.moveTo(45, 145).quadTo(90, 90, 135, 60));
}

function transforms(painter: WPainter): void {
  painter.translate(110, 80);
  for (let turn = 0; turn < 12; turn++) {
    painter.drawRect(-50, -50, 100, 100);
    painter.rotate(9);
    painter.scale(0.87);
  }
}

function clipping(painter: WPainter): void {
  painter.clip(new WPainterPath().addEllipse(disc));
  for (let y = 20; y < 140; y += 16) painter.fillRect(new WRectF(0, y, 220, 11), sunset);
}

function shadows(painter: WPainter): void {
  painter.setShadow(new WShadow(0, 8, '#00000059', 16));
  painter.fillPath(new WPainterPath().addRect(disc.adjusted(-10, 10, 10, -20), 16), sunset);
}

const tiles: [MessageKey, typeof pens][] = [
  ['demo.shapes.pens', pens],
  ['demo.shapes.arcs', arcs],
  ['demo.shapes.paths', paths],
  ['demo.shapes.transforms', transforms],
  ['demo.shapes.clipping', clipping],
  ['demo.shapes.shadows', shadows],
];

export default function Shapes(): ReactNode {
  const tr = useTr();
  return (
    <div className="grid grid-cols-2 justify-items-center gap-4 md:grid-cols-3">
      {tiles.map(([caption, paintTile]) => (
        <figure key={caption} className="max-w-full">
          <WPaintedWidget
            width={220}
            height={160}
            label=""
            paint={(painter) => {
              painter.fillPath(new WPainterPath().addRect(painter.viewPort(), 12), PANEL);
              painter.setPen({ color: ACCENT, width: 2, joinStyle: 'round', capStyle: 'round' });
              painter.setBrush(SOFT);
              paintTile(painter);
            }}
          />
          <figcaption className="mt-2 text-center text-sm text-muted">{tr(caption)}</figcaption>
        </figure>
      ))}
    </div>
  );
}
