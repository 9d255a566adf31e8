import { WString } from '../../core/string.js';
import { Extent } from '../axis/extent.js';
import { arrange, type Arrangement } from '../cartesian/arrange.js';
import { rowOf, type CartesianSpec } from '../cartesian/cartesian-spec.js';
import { layOutCartesian } from '../cartesian/layout.js';
import type { Plotted } from '../cartesian/projection.js';
import { windowOf } from '../cartesian/sorted-values.js';
import { valueScales } from '../cartesian/value-scales.js';
import { cursorAt, moveCursor, readoutOf, valueText } from './cartesian-cursor.js';
import { MAX_NAMED, MAX_TABLE_ROWS, type DataTable, type Scene } from './scene.js';

function summaryOf(arrangement: Arrangement): WString[] {
  const { whole } = arrangement;
  const layers = arrangement.layers.filter(({ extent }) => !extent.empty);
  if (layers.length === 0) return [WString.tr('Weft.WChart.NoData')];
  const values = valueScales(arrangement, whole, 2);
  const span = Extent.of(layers.flatMap(({ series: { x } }) => [x[0] ?? NaN, x.at(-1) ?? NaN]));
  const sentences = layers.slice(0, MAX_NAMED).map(({ series, top, base, extent }) => {
    const { minimum, maximum } = top === series.y && !base ? extent : Extent.of(series.y);
    const describe = (value: number): string[] => [
      values[series.axis]?.scale.text(value) ?? '',
      whole.text(series.x[series.y.indexOf(value)] ?? NaN),
    ];
    return WString.tr('Weft.WChart.SeriesSummary', series.name, ...describe(minimum), ...describe(maximum));
  });
  return [WString.tr('Weft.WChart.RangeSummary', whole.text(span.minimum), whole.text(span.maximum)), ...sentences];
}

/** The points in view: a row for each x where the series share theirs, else a row for each point. */
function tableOf(plotted: Plotted): DataTable {
  const { spec, layers } = plotted.arrangement;
  const shared = layers.every(({ series }) => series.x === layers[0]?.series.x);
  const named = layers.find(({ series }) => series.pointNames);
  const rows: string[][] = [];
  let rowCount = 0;
  for (const owner of shared ? layers.slice(0, 1) : layers) {
    const { x } = owner.series;
    const [start, end] = windowOf(x, plotted.x.minimum, plotted.x.maximum);
    rowCount += end - start;
    for (let point = start; point < end && rows.length < MAX_TABLE_ROWS; point++) {
      const cells = layers.map((layer) => (shared || layer === owner ? valueText(plotted, layer, point) : ''));
      const name = (shared ? named : owner)?.series.pointNames?.[rowOf(owner.series, point)] ?? '';
      rows.push([...(named ? [name] : []), plotted.x.text(x[point] ?? NaN), ...cells]);
    }
  }
  return {
    header: [...(named ? [''] : []), spec.x.title || spec.xName, ...layers.map(({ series }) => series.name)],
    rows,
    rowCount,
  };
}

/** A cartesian chart on a page. */
export function cartesianScene(spec: CartesianSpec, hidden: ReadonlySet<number>): Scene {
  const arrangement = arrange(spec, hidden);
  return {
    empty: arrangement.layers.every(({ extent }) => extent.empty),
    arrangement,
    summary: () => summaryOf(arrangement),
    view(size, nominalHeight, zoom) {
      const whole = layOutCartesian(arrangement, size, { nominalHeight });
      const picture = zoom
        ? layOutCartesian(arrangement, size, { nominalHeight, zoom, leastMargins: whole.margins })
        : whole;
      return {
        picture,
        cursorAt: (place, plot) => cursorAt(picture, place, plot),
        move: (cursor, move) => moveCursor(picture, cursor, move),
        readout: (cursor) => readoutOf(picture, cursor),
        table: () => tableOf(picture),
      };
    },
  };
}
