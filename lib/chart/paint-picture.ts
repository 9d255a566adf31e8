import type { WPainter } from '../paint/painter.js';
import { WRectF } from '../paint/rect.js';
import { plotBox, TICK_LENGTH, type Box, type Picture, type Rule } from './picture.js';
import { FONTS } from './text.js';
import type { ChartColors } from './theme.js';

/** A rule as a rectangle on whole pixels, so that it is sharp. */
function ruleRect({ direction, at, role }: Rule, plot: Box): WRectF {
  if (direction === 'horizontal') return new WRectF(plot.x, Math.round(plot.y + at * plot.height - 0.5), plot.width, 1);
  const x = Math.round(plot.x + at * plot.width - 0.5);
  return role === 'tick' ? new WRectF(x, plot.y + plot.height, 1, TICK_LENGTH) : new WRectF(x, plot.y, 1, plot.height);
}

/** Paints a picture into a box: the rules, the marks over them, then the labels. */
export function paintPicture(painter: WPainter, picture: Picture, colors: ChartColors, box: Box): void {
  const inner = plotBox(picture, box);
  const plot = { ...inner, x: box.x + inner.x, y: box.y + inner.y };
  for (const rule of picture.rules)
    painter.fillRect(ruleRect(rule, plot), rule.role === 'grid' ? colors.grid : colors.axis);

  painter.save();
  try {
    painter.translate(plot.x, plot.y);
    if (picture.clipped) painter.clip(new WRectF(0, 0, plot.width, plot.height));
    picture.paintMarks(painter, plot);
  } finally {
    painter.restore();
  }

  for (const { x, y, dx = 0, dy = 0, text, align, role } of picture.labels) {
    painter.setFont(FONTS[role]);
    painter.setPen(role === 'tick' ? colors.mutedText : colors.text);
    const point = { x: plot.x + x * plot.width + dx, y: plot.y + y * plot.height + dy };
    painter.drawText(point, { horizontal: align, vertical: 'middle' }, text);
  }
}
