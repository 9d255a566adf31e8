import type { Scale, Tick } from './scale.js';

/** The room that an axis has for its labels. */
export interface TickRoom {
  /** The length of the axis, in pixels. */
  length: number;
  /** The least distance between ticks that still looks calm. */
  spacing: number;
  /** The length that a label takes along the axis, with the gap that it wants. */
  sizeOf: (label: string) => number;
}

function collides(ticks: Tick[], { length, sizeOf }: TickRoom): boolean {
  return ticks.some((tick, index) => {
    const previous = ticks[index - 1];
    if (!previous) return false;
    return Math.abs(tick.fraction - previous.fraction) * length < (sizeOf(tick.label) + sizeOf(previous.label)) / 2;
  });
}

/** A coarse label format would otherwise give "2024 2024 2025". Categories may well share a name. */
function withoutRepeats(scale: Scale, ticks: Tick[]): Tick[] {
  if (scale.spec.scale === 'category') return ticks;
  return ticks.filter((tick, index) => tick.label !== ticks[index - 1]?.label);
}

/** Every second, third, … tick: the most that leave each label its room. */
function thinned(ticks: Tick[], room: TickRoom): Tick[] {
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, index) => index % stride === 0);
    if (!collides(kept, room)) return kept;
  }
}

/** The most round ticks whose labels, each centred on its tick, do not touch. */
export function fitTicks(scale: Scale, room: TickRoom): Tick[] {
  let crowded: Tick[] = [];
  for (let count = Math.max(2, Math.floor(room.length / room.spacing)); count >= 1; count = Math.floor(count * 0.9)) {
    const ticks = withoutRepeats(scale, scale.ticks(count));
    if (ticks.length < 2) break;
    if (!collides(ticks, room)) return ticks;
    crowded = ticks;
  }
  // One tick does not tell a reader the scale, so try finer steps for two that fit.
  for (let count = 3; crowded.length < 2 && count <= 12; count++) crowded = withoutRepeats(scale, scale.ticks(count));
  return thinned(crowded, room);
}
