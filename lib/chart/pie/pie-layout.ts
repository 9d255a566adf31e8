import { WPainterPath } from '../../paint/painter-path.js';
import type { WPainter } from '../../paint/painter.js';
import type { AxisSpec } from '../axis/axis.js';
import { numberFormat } from '../axis/formats.js';
import { Scale } from '../axis/scale.js';
import type { ChartSpec } from '../chart-spec.js';
import { plotBox, type Label, type Picture, type Size } from '../picture.js';
import { textWidth } from '../../paint/text-width.js';
import { FONTS, labelWidth, LINE_HEIGHT } from '../text.js';

/** A row with a value above zero. */
export interface SliceSpec {
  row: number;
  name: string;
  value: number;
  color: string;
  /** How far it is pulled out, as a part of the radius. */
  explode: number;
}

/** A pie chart as plain data. */
export interface PieSpec extends ChartSpec {
  type: 'pie';
  slices: SliceSpec[];
  /** The header of the values' column. */
  name: string;
  /** The header of the labels' column. */
  labelsName: string;
  /** How values are written. */
  values: AxisSpec;
  startAngle: number;
  hole: number;
  percentages: boolean;
}

/** A slice that is shown. Angles are degrees, counter-clockwise from 3 o'clock; the slices go round clockwise. */
export interface Wedge {
  index: number;
  slice: SliceSpec;
  share: number;
  start: number;
  middle: number;
}

/** A pie chart laid out. */
export interface PiePicture extends Picture {
  spec: PieSpec;
  wedges: Wedge[];
  /** As a part of the plot's side. */
  radius: number;
}

const LABEL_GAP = 7;

/** A value with its unit. */
export function sliceText({ values }: Pick<PieSpec, 'values'>, value: number): string {
  // On a scale this wide, a number of four digits is not taken for a year.
  return new Scale(values, [0, 1e6]).text(value);
}

/** A share as a percentage; a small one has a decimal. */
export function shareText(share: number, locale: string): string {
  return numberFormat(locale, {
    style: 'percent',
    maximumFractionDigits: share < 0.095 || share > 0.99 ? 1 : 0,
  }).format(share);
}

/** The place at an angle and a distance from the centre, in parts of the plot's side. */
export function polar(angle: number, distance: number): { x: number; y: number } {
  const radians = (angle * Math.PI) / 180;
  return { x: 0.5 + distance * Math.cos(radians), y: 0.5 - distance * Math.sin(radians) };
}

/** The slices that are not hidden, with their angles. */
export function wedgesOf({ slices, startAngle }: PieSpec, hidden: ReadonlySet<number>): Wedge[] {
  const shown = slices.map((slice, index) => ({ slice, index })).filter(({ index }) => !hidden.has(index));
  // Dividing first keeps the sum of very large values finite.
  const largest = Math.max(...shown.map(({ slice }) => slice.value));
  const total = shown.reduce((sum, { slice }) => sum + slice.value / largest, 0);
  let start = startAngle;
  return shown.map(({ slice, index }) => {
    const share = slice.value / largest / total;
    const wedge = { index, slice, share, start, middle: start - share * 180 };
    start -= share * 360;
    return wedge;
  });
}

/** Percentages around the rim. Where two would collide, the larger slice keeps its own. */
function rimLabels(wedges: Wedge[], radius: number, side: number, locale: string): Label[] {
  const placed: { label: Label; x: number; y: number; width: number }[] = [];
  for (const { share, middle, slice } of wedges.toSorted((a, b) => b.share - a.share)) {
    const text = shareText(share, locale);
    const width = labelWidth(text);
    const rim = polar(middle, radius * (1 + slice.explode));
    const outward = polar(middle, 1);
    const dx = Math.round((outward.x - 0.5) * (LABEL_GAP + width / 2));
    const dy = Math.round((outward.y - 0.5) * (LABEL_GAP + LINE_HEIGHT / 2));
    const [x, y] = [rim.x * side + dx, rim.y * side + dy];
    if (
      placed.some(
        (other) => Math.abs(other.x - x) < (other.width + width) / 2 + 4 && Math.abs(other.y - y) < LINE_HEIGHT,
      )
    )
      continue;
    placed.push({ label: { ...rim, dx, dy, text, align: 'center', role: 'caption' }, x, y, width });
  }
  return placed.map(({ label }) => label);
}

function paintWedges(painter: WPainter, spec: PieSpec, wedges: Wedge[], radius: number, side: number): void {
  const outer = radius * side;
  const inner = outer * spec.hole;
  for (const { slice, share, start, middle } of wedges) {
    const centre = polar(middle, radius * slice.explode);
    const [x, y, span] = [centre.x * side, centre.y * side, share * 360];
    const path = new WPainterPath().arcMoveTo(x, y, outer, start).arcTo(x, y, outer, start, -span);
    if (inner > 0) path.arcTo(x, y, inner, start - span, span);
    else path.lineTo(x, y);
    painter.fillPath(path.closeSubPath(), slice.color);
    // A line in the background's colour parts neighbours, but would wipe out a sliver.
    if (wedges.length > 1 && share > 0.004)
      painter.strokePath(path, { color: spec.colors.background, width: 2, joinStyle: 'round' });
  }
  if (wedges.length > 0) return;
  const ring = new WPainterPath().arcMoveTo(side / 2, side / 2, outer, 0).arcTo(side / 2, side / 2, outer, 0, 360);
  painter.strokePath(ring, { color: spec.colors.grid, width: 2 });
}

/** Lays out the slices that are not hidden. */
export function layOutPie(spec: PieSpec, hidden: ReadonlySet<number>, size: Size): PiePicture {
  const [across, down] = spec.percentages
    ? [labelWidth(shareText(0.999, spec.locale)) + LABEL_GAP, LINE_HEIGHT + LABEL_GAP]
    : [2, 2];
  const frame = { margins: { left: across, right: across, top: down, bottom: down }, square: true };
  const side = plotBox(frame, size).width;
  const wedges = wedgesOf(spec, hidden);
  const radius = 0.5 / (1 + Math.max(0, ...wedges.map(({ slice }) => slice.explode)));
  const labels = spec.percentages ? rimLabels(wedges, radius, side, spec.locale) : [];
  const total = sliceText(
    spec,
    wedges.reduce((sum, { slice }) => sum + slice.value, 0),
  );
  const role = (['total', 'caption'] as const).find(
    (name) => textWidth(total, FONTS[name]) + 8 < 2 * radius * spec.hole * side,
  );
  if (role && wedges.length > 0) labels.push({ x: 0.5, y: 0.5, text: total, align: 'center', role });
  const paintMarks = (painter: WPainter, plot: Size): void => paintWedges(painter, spec, wedges, radius, plot.width);
  return { ...frame, spec, wedges, radius, clipped: false, rules: [], labels, paintMarks };
}

/** The slice at a place, given in parts of the plot's side. */
export function wedgeAt({ spec, wedges, radius }: PiePicture, x: number, y: number): Wedge | undefined {
  const angle = (Math.atan2(0.5 - y, x - 0.5) * 180) / Math.PI;
  const wedge = wedges.find(({ start, share }) => (((start - angle) % 360) + 360) % 360 <= share * 360);
  const distance = Math.hypot(x - 0.5, y - 0.5) / radius - (wedge?.slice.explode ?? 0);
  return distance >= spec.hole && distance <= 1 ? wedge : undefined;
}
