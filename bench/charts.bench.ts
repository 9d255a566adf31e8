// A line of 1,000,000 points, from data in memory to the bytes of an 800 × 400 PNG, beside ECharts on the server.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import * as echarts from 'echarts';
import { WCartesianChart } from 'next-weft/chart';
import { chartResource } from 'next-weft/chart/node';
import { WStandardItemModel } from 'next-weft/model';
import { medians, timed } from './measure.js';
import { reportBudget, reportComparison, type Comparison } from './report.js';

const POINTS = 1_000_000;
const [WIDTH, HEIGHT] = [800, 400];
const PEAKS = 40;

/** A noisy wave within ±30, with peaks of one point at ±90 in turn. */
function createData(): { x: Float64Array; y: Float64Array } {
  const x = new Float64Array(POINTS).map((_, index) => index);
  const y = x.map((at) => 20 * Math.sin(at / 40_000) + 10 * ((Math.sin(at * 12.9898) * 43_758.5453) % 1));
  for (let peak = 0; peak < PEAKS; peak++) y[12_345 + peak * 24_989] = peak % 2 === 0 ? 90 : -90;
  return { x, y };
}

const { x, y } = createData();

// Each side starts from data in its own form: an item model, and for ECharts its usual list of pairs or, which it
// reads fastest, one flat typed array. Neither keeps anything from one chart to the next.
const model = new WStandardItemModel();
model.appendColumn(x);
model.appendColumn(y);

function weftPng(): Promise<Uint8Array> {
  const chart = new WCartesianChart({ model, x: { column: 0 }, series: [{ column: 1, color: '#ff0000' }] });
  return chartResource(chart, { format: 'png', width: WIDTH, height: HEIGHT }).toBytes();
}

// ECharts needs only the 2D context and the size of a canvas, which Skia's has.
const newCanvas = (): HTMLCanvasElement => createCanvas(WIDTH, HEIGHT) as unknown as HTMLCanvasElement;
echarts.setPlatformAPI({ createCanvas: newCanvas });

/** With `minmax` sampling, which also keeps every peak. */
async function echartsPng(data: number[][] | Float64Array): Promise<Uint8Array> {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const chart = echarts.init(canvas as unknown as HTMLCanvasElement); // As above.
  chart.setOption({
    animation: false,
    backgroundColor: '#ffffff',
    xAxis: { type: 'value' },
    yAxis: { type: 'value' },
    series: [
      {
        type: 'line',
        data,
        dimensions: ['x', 'y'],
        sampling: 'minmax',
        showSymbol: false,
        silent: true,
        lineStyle: { color: '#ff0000', width: 1 },
      },
    ],
  });
  const bytes = await canvas.encode('png');
  chart.dispose();
  return bytes;
}

/** How many separate red strokes come within 3% of the highest and of the lowest red pixel. */
async function peaksIn(png: Uint8Array): Promise<number> {
  const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
  context.drawImage(await loadImage(png), 0, 0);
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  const isRed = (column: number, row: number): boolean => {
    const at = 4 * (row * WIDTH + column);
    return (data[at] ?? 0) - (data[at + 1] ?? 0) > 50;
  };
  const strokes = Array.from(
    { length: HEIGHT },
    (_, row) =>
      Array.from({ length: WIDTH }, (_, column) => isRed(column, row) && !isRed(column - 1, row)).filter(Boolean)
        .length,
  );
  const [top, bottom] = [strokes.findIndex(Boolean), strokes.findLastIndex(Boolean)];
  const inset = Math.round(0.03 * (bottom - top));
  return (strokes[top + inset] ?? 0) + (strokes[bottom - inset] ?? 0);
}

async function compare(
  form: string,
  data: number[][] | Float64Array,
  rounds: number,
): Promise<Omit<Comparison, 'target'>> {
  const times = await medians({ weft: timed(weftPng), echarts: timed(() => echartsPng(data)) }, rounds);
  const peer = `ECharts from ${form} (${await peaksIn(await echartsPng(data))} of ${PEAKS} peaks)`;
  return {
    name: 'A line of 1,000,000 points to PNG',
    peer,
    unit: 'ms',
    weftValue: times.weft,
    peerValue: times.echarts,
  };
}

// This goes first, since a million pairs on the heap slow every later garbage collection for both sides.
const flatPairs = new Float64Array(2 * POINTS).map((_, index) => (index % 2 === 0 ? x : y)[index >> 1] ?? NaN);
const tuned = await compare('a typed array', flatPairs, 41);
const pairs = Array.from(x, (at, index) => [at, y[index] ?? NaN]);
reportComparison({ ...(await compare('a list of pairs', pairs, 7)), target: { atMost: 1 / 5 } });
console.log(
  `      Beside ECharts at its fastest: Weft ${tuned.weftValue.toFixed(1)} ms, ${tuned.peer} ${tuned.peerValue.toFixed(1)} ms; ` +
    `ratio ${(tuned.weftValue / tuned.peerValue).toFixed(2)}`,
);
reportBudget({
  name: 'Peaks lost in the PNG',
  unit: `of ${PEAKS}`,
  value: Math.abs(PEAKS - (await peaksIn(await weftPng()))),
  atMost: 0,
});
