import type { WLocale } from '../../../core/locale.js';
import type { WMatrix4x4 } from '../../../core/matrix-4x4.js';
import { WString } from '../../../core/string.js';
import { WGradient } from '../../../paint/gradient.js';
import type { WPainter } from '../../../paint/painter.js';
import { WRectF } from '../../../paint/rect.js';
import { numberFormat } from '../../axis/formats.js';
import type { Box } from '../../picture.js';
import { elide, FONTS, labelWidth, LINE_HEIGHT } from '../../text.js';
import type { Chart3DSpec, Series3DSpec } from '../chart-3d-spec.js';
import { colorLegends, type ColorLegend } from '../scene/color-legend.js';
import { layOutFrame } from '../scene/frame.js';
import { Space } from '../scene/space.js';
import { View } from '../scene/view.js';
import { markCount } from '../series/series-data.js';
import { thinned } from '../series/thin.js';
import { paintFrame } from './paint-frame.js';
import { paintMarks } from './paint-marks.js';

/** The most points that the twin draws: in a page's HTML, in SVG and PDF, and in a raster image. */
export const TWIN_LIMITS = { page: 2500, vector: 20_000, raster: 250_000 };

const BAR_WIDTH = 10;
const MAX_BAR_HEIGHT = 220;

/** A file says that it is thinned even where no messages are loaded. */
export function thinningPattern(locale: WLocale): string {
  const key = 'Weft.WChart3D.Thinned';
  return locale.strings?.resolveKey(locale.name, key)
    ? WString.tr(key, '{1}', '{2}').toString(locale)
    : 'Points shown: {1} of {2}';
}

/** Says how many marks some series draw and how many they have in full; empty where they draw all. */
export function thinningNote(drawn: readonly Series3DSpec[], spec: Chart3DSpec): string {
  const count = drawn.reduce((sum, { data }) => sum + markCount(data), 0);
  const total = drawn.reduce((sum, series) => sum + series.total, 0);
  const { format } = numberFormat(spec.locale, {});
  return count < total ? new WString(spec.thinningPattern).arg(format(count), format(total)).toString() : '';
}

/** Paints a colour legend at its side of a box, and returns what is left of that. */
function paintColorLegend(
  painter: WPainter,
  { side, title, stops, ticks }: ColorLegend,
  { colors }: Chart3DSpec,
  box: Box,
): Box {
  const width = LINE_HEIGHT + BAR_WIDTH + 8 + Math.max(0, ...ticks.map(({ label }) => labelWidth(label)));
  const height = Math.min(MAX_BAR_HEIGHT, 0.7 * box.height);
  const left = side === 'left' ? box.x : box.x + box.width - width;
  const [barLeft, bottom] = [left + LINE_HEIGHT + 3, box.y + (box.height + height) / 2];
  painter.fillRect(
    new WRectF(barLeft, bottom - height, BAR_WIDTH, height),
    WGradient.linear(0, bottom, 0, bottom - height, stops),
  );
  painter.setFont(FONTS.tick);
  painter.setPen(colors.mutedText);
  for (const { fraction, label } of ticks)
    painter.drawText({ x: barLeft + BAR_WIDTH + 5, y: bottom - fraction * height }, { vertical: 'middle' }, label);
  painter.save();
  painter.setPen(colors.text);
  painter.translate(left + LINE_HEIGHT / 2 - 2, bottom - height / 2);
  painter.rotate(-90);
  painter.drawText({ x: 0, y: 0 }, { horizontal: 'center', vertical: 'middle' }, elide(title, box.height));
  painter.restore();
  return { ...box, x: side === 'left' ? box.x + width + 8 : box.x, width: box.width - width - 8 };
}

/** Paints a 3D chart into a box without a GPU: its colour legends, its frame, and its data from far to near. */
export function paintTwin(painter: WPainter, spec: Chart3DSpec, camera: WMatrix4x4, whole: Box): void {
  const shown = spec.series.filter((_, index) => !spec.hidden.includes(index));
  const drawn = thinned(shown, 'getPixel' in painter.device() ? TWIN_LIMITS.raster : TWIN_LIMITS.vector);
  const note = thinningNote(drawn, spec);
  const rest = { ...whole, height: whole.height - (note ? LINE_HEIGHT : 0) };
  if (note) {
    painter.setFont(FONTS.caption);
    painter.setPen(spec.colors.mutedText);
    painter.drawText(
      new WRectF(whole.x, whole.y, whole.width, whole.height),
      { horizontal: 'center', vertical: 'bottom' },
      note,
    );
  }
  const box = colorLegends(shown, spec).reduce((left, legend) => paintColorLegend(painter, legend, spec, left), rest);
  if (box.width < 1 || box.height < 1) return;

  const space = new Space(spec);
  const view = new View(spec.half, camera, box);
  painter.translate(box.x, box.y);
  painter.clip(new WRectF(0, 0, box.width, box.height));
  paintFrame(painter, layOutFrame(space, view), spec.colors);
  paintMarks(painter, drawn, space, view);
}
