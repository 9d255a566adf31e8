import type { Chart3DSpec } from '../chart-3d-spec.js';
import { thinned } from '../series/thin.js';
import { TWIN_LIMITS } from '../twin/paint-twin.js';

/** In the HTML each number takes some 11 bytes. */
const MAX_SENT_NUMBERS = 250_000;

/**
 * A spec to send from a Server Component: whole, or only what the twin draws if the browser fetches the rest. It has
 * copies of the data, since sending may take a buffer from its model.
 */
export function sendable3DSpec(spec: Chart3DSpec, fetchesData: boolean): Chart3DSpec {
  const series = fetchesData ? thinned(spec.series, TWIN_LIMITS.page) : spec.series;
  const columns = series.flatMap(({ data: { x, y, z, colorValues, sizeValues } }) => [
    x,
    y,
    z,
    colorValues,
    sizeValues,
  ]);
  const count = columns.reduce((sum, column) => sum + (column?.values.length ?? 0), 0);
  if (count > MAX_SENT_NUMBERS) {
    throw new RangeError(
      `WChart3D sends at most ${MAX_SENT_NUMBERS} numbers in a page, and this chart has ${count}. ` +
        'Serve them with chartDataResource, and give its address as dataUrl.',
    );
  }
  return structuredClone({ ...spec, series });
}
