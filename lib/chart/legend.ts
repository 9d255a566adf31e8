import { WPainterPath } from '../paint/painter-path.js';
import type { WPainter } from '../paint/painter.js';
import { textWidth } from '../paint/text-width.js';
import { numberFormat } from './axis/formats.js';
import type { ChartSpec, LegendEntry } from './chart-spec.js';
import { paintMarkers } from './markers.js';
import type { Box } from './picture.js';
import { elide, FONTS } from './text.js';

const TITLE_HEIGHT = 28;
const ROW_HEIGHT = 20;
const SWATCH_WIDTH = 14;
const NAME_OFFSET = SWATCH_WIDTH + 6;
const DETAIL_GAP = 6;
const ENTRY_GAP = 18;
const PLOT_GAP = 8;
/** The most of the picture that a legend takes. */
const MAX_SHARE = 0.4;

/** An entry's place: its row, and its distance from the side where reading starts. */
interface PlacedEntry {
  entry: LegendEntry;
  name: string;
  row: number;
  offset: number;
  width: number;
}

function placeEntries(entries: LegendEntry[], width: number, stacked: boolean): PlacedEntry[] {
  let [row, offset] = [0, 0];
  return entries.map((entry) => {
    const rest = NAME_OFFSET + (entry.detail ? DETAIL_GAP + textWidth(entry.detail, FONTS.legend) : 0);
    const name = elide(entry.name, width - rest, FONTS.legend);
    const entryWidth = rest + textWidth(name, FONTS.legend);
    if (offset > 0 && (stacked || offset + entryWidth > width)) [row, offset] = [row + 1, 0];
    const placed = { entry, name, row, offset, width: entryWidth };
    offset += entryWidth + ENTRY_GAP;
    return placed;
  });
}

function paintSwatch(painter: WPainter, { swatch, color }: LegendEntry, x: number, y: number): void {
  if (swatch !== 'line' && swatch !== 'dashed') return paintMarkers(painter, [x, y], swatch, 10, color);
  const line = new WPainterPath().moveTo(x - 6, y).lineTo(x + 6, y);
  painter.strokePath(line, {
    color,
    width: 2.5,
    capStyle: 'round',
    dashes: swatch === 'dashed' ? [3.5, 5] : undefined,
  });
}

/** Writes text from a distance inside a box, measured from the side where reading starts. */
function write(painter: WPainter, spec: ChartSpec, box: Box, offset: number, y: number, text: string): void {
  const rightToLeft = spec.direction === 'rtl';
  const x = rightToLeft ? box.x + box.width - offset : box.x + offset;
  painter.drawText({ x, y }, { horizontal: rightToLeft ? 'right' : 'left', vertical: 'middle' }, text);
}

function paintEntries(painter: WPainter, spec: ChartSpec, box: Box, placed: PlacedEntry[], rows: number): void {
  const middleOf = (row: number): number => box.y + (row + 0.5) * ROW_HEIGHT;
  const fits = placed.every(({ row }) => row < rows);
  const shown = fits ? placed : placed.filter(({ row }) => row < rows - 1);
  painter.setFont(FONTS.legend);
  for (const { entry, name, row, offset } of shown) {
    const centre = offset + SWATCH_WIDTH / 2;
    paintSwatch(painter, entry, box.x + (spec.direction === 'rtl' ? box.width - centre : centre), middleOf(row));
    painter.setPen(spec.colors.text);
    write(painter, spec, box, offset + NAME_OFFSET, middleOf(row), name);
    if (!entry.detail) continue;
    painter.setPen(spec.colors.mutedText);
    write(
      painter,
      spec,
      box,
      offset + NAME_OFFSET + textWidth(name, FONTS.legend) + DETAIL_GAP,
      middleOf(row),
      entry.detail,
    );
  }
  if (fits) return;
  painter.setPen(spec.colors.mutedText);
  const more = numberFormat(spec.locale, { signDisplay: 'always' }).format(placed.length - shown.length);
  write(painter, spec, box, 0, middleOf(rows - 1), more);
}

/** Paints the title at the top of a box, and returns what is left of it. */
export function paintTitle(painter: WPainter, spec: ChartSpec, box: Box): Box {
  if (!spec.title) return box;
  painter.setFont(FONTS.title);
  painter.setPen(spec.colors.text);
  write(painter, spec, box, 0, box.y + 10, elide(spec.title, box.width, FONTS.title));
  return { ...box, y: box.y + TITLE_HEIGHT, height: box.height - TITLE_HEIGHT };
}

/** Paints the legend at its side of a box, and returns what is left of it. Entries that do not fit are counted. */
export function paintLegend(painter: WPainter, spec: ChartSpec, box: Box): Box {
  const entries = spec.legendEntries.filter(({ index }) => !spec.hidden.includes(index));
  if (spec.legend === 'none' || entries.length === 0) return box;
  const beside = spec.legend === 'start' || spec.legend === 'end';
  const placed = placeEntries(entries, beside ? box.width * MAX_SHARE : box.width, beside);
  const room = Math.max(1, Math.floor((beside ? box.height : box.height * MAX_SHARE) / ROW_HEIGHT));
  const rows = Math.min(room, (placed.at(-1)?.row ?? 0) + 1);
  const height = rows * ROW_HEIGHT;

  if (!beside) {
    const atTop = spec.legend === 'top';
    paintEntries(painter, spec, { ...box, y: atTop ? box.y : box.y + box.height - height }, placed, rows);
    return { ...box, y: box.y + (atTop ? height + PLOT_GAP : 0), height: box.height - height - PLOT_GAP };
  }
  const width = Math.max(...placed.map((entry) => entry.width));
  const atLeft = (spec.legend === 'start') === (spec.direction === 'ltr');
  const x = atLeft ? box.x : box.x + box.width - width;
  paintEntries(painter, spec, { x, y: box.y + (box.height - height) / 2, width, height }, placed, rows);
  return { ...box, x: box.x + (atLeft ? width + ENTRY_GAP : 0), width: box.width - width - ENTRY_GAP };
}
