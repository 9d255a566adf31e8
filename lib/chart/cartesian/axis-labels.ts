import { fitTicks } from '../axis/fit-ticks.js';
import type { Scale, Tick } from '../axis/scale.js';
import type { Label, Margins } from '../picture.js';
import { elide, labelWidth, LINE_HEIGHT } from '../text.js';

/** The distance between a plot and the labels beside it. */
export const LABEL_GAP = 8;

/** The least room between two labels in a row. */
const ROW_GAP = 10;
const CATEGORY_GAP = 6;
/** Where categories have less room than this, showing every other one reads better than cutting all short. */
const LEAST_ELIDED_WIDTH = 48;
const THINNED_WIDTH = 110;

/** The ticks of an axis that runs up the side, in at most about `intervals`. */
export function sideTicks(scale: Scale, length: number, intervals: number, maxWidth: number): Tick[] {
  const category = scale.spec.scale === 'category';
  const spacing = category ? LINE_HEIGHT - 2 : length / (intervals + 0.01);
  const ticks = fitTicks(scale, { length, spacing, sizeOf: () => LINE_HEIGHT - 2 });
  return category ? ticks.map((tick) => ({ ...tick, label: elide(tick.label, maxWidth) })) : ticks;
}

/** The ticks of an axis that runs along the bottom or the top. */
export function rowTicks(scale: Scale, length: number): Tick[] {
  if (scale.spec.scale !== 'category') {
    return fitTicks(scale, { length, spacing: 52, sizeOf: (label) => labelWidth(label) + ROW_GAP });
  }
  const room = (length / (scale.maximum - scale.minimum)) * (scale.spec.labelInterval ?? 1) - CATEGORY_GAP - 1;
  const width = room >= LEAST_ELIDED_WIDTH ? room : Math.min(THINNED_WIDTH, length / 2);
  const sizeOf = (label: string): number => Math.min(width, labelWidth(label)) + CATEGORY_GAP;
  return fitTicks(scale, { length, spacing: 12, sizeOf }).map((tick) => ({ ...tick, label: elide(tick.label, width) }));
}

/** Labels centred on their ticks. One at an end moves in to stay in the picture, or gives way if it would then collide. */
export function rowLabels(ticks: Tick[], length: number, margins: Margins, y: number, dy: number): Label[] {
  const spans = ticks.map(({ fraction, label }) => {
    const [centre, half] = [fraction * length, labelWidth(label) / 2];
    const dx = Math.max(0, half - centre - margins.left) - Math.max(0, centre + half - length - margins.right);
    return { fraction, label, dx, left: centre + dx - half, right: centre + dx + half };
  });
  return spans.flatMap(({ fraction, label, dx, left, right }, index): Label[] => {
    const touches = (other = { left: NaN, right: NaN }): boolean => left < other.right + 4 && other.left < right + 4;
    if (dx !== 0 && (touches(spans[index + 1]) || (spans[index - 1]?.dx === 0 && touches(spans[index - 1])))) return [];
    return [{ text: label, x: fraction, y, dx: Math.round(dx), dy, align: 'center', role: 'tick' }];
  });
}
