import type { CartesianSpec, SeriesSpec } from '../cartesian/cartesian-spec.js';
import type { PieSpec } from '../pie/pie-layout.js';

/** Any chart that `WChart` shows, as plain data. */
export type PageSpec = CartesianSpec | PieSpec;

/** A series whose numbers are positions in a list of columns. */
type SentSeries = Omit<SeriesSpec, 'x' | 'y' | 'from' | 'rows'> & {
  x: number;
  y: number;
  from?: number;
  rows?: number;
};

/**
 * A spec on its way from a Server Component. Its columns are text: that is shorter than binary for most data, and
 * Next 16.5 fails on some typed arrays among the props of a dynamic page.
 */
export type SentSpec = PieSpec | (Omit<CartesianSpec, 'series'> & { series: SentSeries[]; columns: string[] });

/** A page carries each number as up to some 20 bytes of HTML. */
const MAX_SENT_NUMBERS = 250_000;

/** The form in which a spec is sent. A column that series share is in it once. */
export function packSpec(spec: PageSpec): SentSpec {
  if (spec.type === 'pie') return spec;
  const columns: (Float64Array | Uint32Array)[] = [];
  const add = (column: Float64Array | Uint32Array): number =>
    columns.includes(column) ? columns.indexOf(column) : columns.push(column) - 1;
  const series = spec.series.map(({ x, y, from, rows, ...rest }) => {
    return { ...rest, x: add(x), y: add(y), from: from && add(from), rows: rows && add(rows) };
  });
  const count = columns.reduce((sum, { length }) => sum + length, 0);
  if (count > MAX_SENT_NUMBERS) {
    throw new RangeError(
      `WChart sends at most ${MAX_SENT_NUMBERS} numbers from a Server Component, and this chart has ${count}. ` +
        'Aggregate the rows, build the chart in a client component that loads them, or show it through chartResource.',
    );
  }
  return { ...spec, series, columns: columns.map((column) => column.join()) };
}

/** The spec that `packSpec` was given. */
export function unpackSpec(sent: SentSpec): PageSpec {
  if (sent.type === 'pie') return sent;
  const { columns: texts, ...spec } = sent;
  const columns = texts.map((text) => Float64Array.from(text ? text.split(',') : [], Number));
  const column = (position: number): Float64Array => columns[position] ?? new Float64Array(0);
  const series = spec.series.map(({ x, y, from, rows, ...rest }) => ({
    ...rest,
    x: column(x),
    y: column(y),
    from: from === undefined ? undefined : column(from),
    rows: rows === undefined ? undefined : Uint32Array.from(column(rows)),
  }));
  return { ...spec, series };
}
