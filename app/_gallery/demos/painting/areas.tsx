'use client';

import { WPaintedWidget } from 'next-weft/components/paint';
import { useTr } from 'next-weft/components/text';
import { WPainterPath, WTransform, type WPainter } from 'next-weft/paint';
import { useState, type ReactNode } from 'react';
import { ACCENT, INK, MUTED, ON_ACCENT, PANEL, SOFT } from './colors';

const [X, Y] = [280, 280];

const sections = ['A', 'B', 'C'].flatMap((row, ring) =>
  Array.from({ length: ring + 3 }, (_, place) => {
    const [inner, step] = [90 + 62 * ring, 180 / (ring + 3)];
    const [start, span] = [180 - place * step - 1, 2 - step];
    const shape = new WPainterPath().arcMoveTo(X, Y, inner, start).arcTo(X, Y, inner, start, span);
    shape.arcTo(X, Y, inner + 55, start + span, -span).closeSubPath();
    const middle = WTransform.identity
      .translate(X, Y)
      .rotate(-start - span / 2)
      .map({ x: inner + 28, y: 0 });
    return { name: `${row}${place + 1}`, shape, middle };
  }),
);

export default function Areas(): ReactNode {
  const tr = useTr();
  const [chosen, setChosen] = useState('B2');

  function paint(painter: WPainter): void {
    painter.fillPath(new WPainterPath().arcMoveTo(X, Y, 75, 0).arcTo(X, Y, 75, 0, 180), PANEL);
    painter.setPen(MUTED);
    painter.setFont({ size: 16, weight: 600 });
    painter.drawText({ x: X, y: Y - 40 }, { horizontal: 'center' }, tr('demo.areas.stage'));
    for (const { name, shape, middle } of sections) {
      painter.fillPath(shape, name === chosen ? ACCENT : SOFT);
      painter.setPen(name === chosen ? ON_ACCENT : INK);
      painter.drawText(middle, { horizontal: 'center', vertical: 'middle' }, name);
    }
  }

  const areas = sections.map(({ name, shape }) => ({
    shape,
    label: tr('demo.areas.section', name),
    pressed: name === chosen,
    onClick: () => setChosen(name),
  }));

  return (
    <div className="grid grid-cols-1 justify-items-center gap-4">
      <WPaintedWidget width={560} height={285} label={tr('demo.areas.label')} paint={paint} areas={areas} />
      <output className="font-medium">{tr('demo.areas.section', chosen)}</output>
    </div>
  );
}
