import { WCartesianChart, WPieChart } from 'next-weft/chart';
import { WChart } from 'next-weft/components/charts';
import { WStandardItemModel } from 'next-weft/model';
import { connection } from 'next/server';

const modelOf = (rows) => WStandardItemModel.fromRows(rows, ['x', 'A']);
const lineOf = (model) => new WCartesianChart({ model, x: { column: 0 }, series: [{ column: 1 }] });

// One model serves every request.
const shared = modelOf(Array.from({ length: 2000 }, (_, x) => [x, Math.sin(x / 100)]));

export default async function Page() {
  await connection();
  const markup = modelOf([
    ['<img src=x>', 2],
    ['A name that is much too long for any legend to show in full', 1],
  ]);
  return (
    <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 24, padding: 16 }}>
      <WChart id="shared" height={220} chart={lineOf(shared)} />
      <WChart id="no-rows" height={220} chart={lineOf(modelOf([]))} />
      <WChart
        id="all-missing"
        height={220}
        chart={lineOf(
          modelOf([
            [1, NaN],
            [2, null],
          ]),
        )}
      />
      <WChart id="one-point" height={220} chart={lineOf(modelOf([[new Date('2024-03-01T12:00Z'), 5]]))} />
      <WChart
        id="offset"
        height={220}
        chart={lineOf(modelOf([0, 1000, 2000].map((step) => [1.7e12 + step, 1.7e12 - step])))}
      />
      <WChart id="markup" height={220} chart={new WPieChart({ model: markup, title: '<b>Title</b>' })} />
      <div style={{ display: 'flex', height: 220 }}>
        <WChart id="filling" height="100%" chart={lineOf(markup)} />
      </div>
      <details>
        <summary>Folded</summary>
        <WChart id="folded" height={200} chart={lineOf(shared)} />
      </details>
    </div>
  );
}
