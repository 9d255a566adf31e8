import { WGradient, WPainterPath, WRectF, type WPainter } from 'next-weft/paint';

export const TICKET_SIZE = { width: 520, height: 200 };

export function paintTicket(painter: WPainter): void {
  painter.clip(new WPainterPath().addRect(painter.viewPort(), 18));
  painter.fillRect(
    painter.viewPort(),
    WGradient.linear(0, 0, 520, 200, [
      [0, '#3632b5'],
      [1, '#a21caf'],
    ]),
  );
  painter.setOpacity(0.18);
  painter.setPen({ color: 'white', width: 14 });
  for (const radius of [40, 75, 110]) painter.drawEllipse(400 - radius, 200 - radius, 2 * radius, 2 * radius);
  painter.setOpacity(1);

  painter.setPen({ color: 'white', width: 2, style: 'dot', capStyle: 'round' });
  painter.drawLine(400, 12, 400, 190);
  const left = new WRectF(28, 26, 350, 148);
  painter.setFont({ size: 14, family: 'monospace' });
  painter.drawText(left, {}, '№ 0042');
  painter.drawText(left, { vertical: 'bottom' }, '20:30 · B2');
  painter.setFont({ size: 26, weight: 'bold' });
  painter.drawText(left, { vertical: 'middle' }, 'Łódź → Αθήνα → Київ');

  painter.translate(460, 100);
  painter.rotate(-90);
  painter.drawText({ x: 0, y: 0 }, { horizontal: 'center', vertical: 'middle' }, 'B2');
}
