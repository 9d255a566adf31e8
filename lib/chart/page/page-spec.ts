import type { CartesianSpec } from '../cartesian/cartesian-spec.js';
import type { PieSpec } from '../pie/pie-layout.js';

/** Any chart that `WChart` shows, as plain data. */
export type PageSpec = CartesianSpec | PieSpec;

/** A page carries each number as some 11 bytes of HTML. */
const MAX_SENT_NUMBERS = 250_000;

/** A spec to send from a Server Component. It has copies of the data, since sending may take a buffer from its model. */
export function sendableSpec(spec: PageSpec): PageSpec {
  if (spec.type === 'pie') return spec;
  const columns = new Set(spec.series.flatMap(({ x, y, from }) => (from ? [x, y, from] : [x, y])));
  const count = [...columns].reduce((sum, { length }) => sum + length, 0);
  if (count > MAX_SENT_NUMBERS) {
    throw new RangeError(
      `WChart sends at most ${MAX_SENT_NUMBERS} numbers from a Server Component, and this chart has ${count}. ` +
        'Aggregate the rows, build the chart in a client component that loads them, or show it through chartResource.',
    );
  }
  const copies = new Map([...columns].map((column) => [column, column.slice()]));
  const copy = (column: Float64Array): Float64Array => copies.get(column) ?? column;
  const series = spec.series.map((one) => ({ ...one, x: copy(one.x), y: copy(one.y), from: one.from && copy(one.from) }));
  return { ...spec, series };
}
