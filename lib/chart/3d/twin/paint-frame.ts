import { WPainterPath } from '../../../paint/painter-path.js';
import type { WPainter } from '../../../paint/painter.js';
import { FONTS } from '../../text.js';
import type { ChartColors } from '../../theme.js';
import type { Frame } from '../scene/frame.js';

const CENTRED = { horizontal: 'center', vertical: 'middle' } as const;
/** The floor is darkest, and the walls differ, so that the corner between them shows. */
const WALL_OPACITIES = [0.11, 0.045, 0.07];

/** Paints the walls, the grid and the axes. The data goes over them. */
export function paintFrame(painter: WPainter, { walls, grid, axes, labels, titles }: Frame, colors: ChartColors): void {
  painter.save();
  walls.forEach((corners, wall) => {
    painter.setOpacity(WALL_OPACITIES[wall] ?? 0);
    painter.fillPath(new WPainterPath().addPolygon(corners).closeSubPath(), colors.axis);
  });
  painter.setPen(colors.axis);
  painter.setOpacity(0.24);
  painter.drawLines(grid);
  painter.setOpacity(0.85);
  painter.drawLines(axes);
  painter.setOpacity(1);

  painter.setFont(FONTS.tick);
  painter.setPen(colors.mutedText);
  for (const { x, y, text } of labels) painter.drawText({ x, y }, CENTRED, text);
  painter.setFont(FONTS.caption);
  painter.setPen(colors.text);
  for (const { x, y, text, angle } of titles) {
    painter.save();
    painter.translate(x, y);
    painter.rotate(angle);
    painter.drawText({ x: 0, y: 0 }, CENTRED, text);
    painter.restore();
  }
  painter.restore();
}
