// A line of 1,000,000 points, from values in memory to the bytes of an 800 × 400 PNG, beside ECharts on the server.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import * as echarts from 'echarts';
import { WCartesianChart } from 'next-weft/chart';
import { chartResource } from 'next-weft/chart/node';
import { WStandardItemModel } from 'next-weft/model';
import { medians, timed } from './measure.js';
import { reportBudget, reportComparison } from './report.js';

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

/** Filling the model counts, as ECharts' taking in of the data does. */
function weftPng(): Promise<Uint8Array> {
  const model = new WStandardItemModel();
  model.appendColumn(x);
  model.appendColumn(y);
  const chart = new WCartesianChart({ model, x: { column: 0 }, y: { minimum: -100, maximum: 100 }, series: [{ column: 1, color: '#ff0000' }] });
  return chartResource(chart, { format: 'png', width: WIDTH, height: HEIGHT }).toBytes();
}

// ECharts reads pairs from one flat typed array fastest.
const pairs = new Float64Array(2 * POINTS).map((_, index) => (index % 2 === 0 ? x : y)[index >> 1] ?? NaN);
// ECharts needs only the 2D context and the size of a canvas, which Skia's has.
const newCanvas = (): HTMLCanvasElement => createCanvas(WIDTH, HEIGHT) as unknown as HTMLCanvasElement;
echarts.setPlatformAPI({ createCanvas: newCanvas });

async function echartsPng(sampling: 'minmax' | 'lttb'): Promise<Uint8Array> {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const chart = echarts.init(canvas as unknown as HTMLCanvasElement); // As above.
  chart.setOption({
    animation: false,
    backgroundColor: '#ffffff',
    xAxis: { type: 'value' },
    yAxis: { type: 'value', min: -100, max: 100 },
    series: [{ type: 'line', data: pairs, dimensions: ['x', 'y'], sampling, showSymbol: false, silent: true, lineStyle: { color: '#ff0000', width: 1 } }],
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
  const strokes = Array.from({ length: HEIGHT }, (_, row) =>
    Array.from({ length: WIDTH }, (_, column) => isRed(column, row) && !isRed(column - 1, row)).filter(Boolean).length,
  );
  const [top, bottom] = [strokes.findIndex(Boolean), strokes.findLastIndex(Boolean)];
  const inset = Math.round(0.03 * (bottom - top));
  return (strokes[top + inset] ?? 0) + (strokes[bottom - inset] ?? 0);
}

const times = await medians({
  weft: timed(weftPng),
  minmax: timed(() => echartsPng('minmax')),
  lttb: timed(() => echartsPng('lttb')),
});
for (const sampling of ['minmax', 'lttb'] as const) {
  reportComparison({
    name: 'A line of 1,000,000 points to PNG',
    peer: `ECharts (${sampling} sampling, ${await peaksIn(await echartsPng(sampling))} of ${PEAKS} peaks)`,
    unit: 'ms',
    weftValue: times.weft,
    peerValue: times[sampling],
    target: { atMost: 1 / 5 },
  });
}
reportBudget({ name: 'Peaks lost in the PNG', unit: `of ${PEAKS}`, value: Math.abs(PEAKS - (await peaksIn(await weftPng()))), atMost: 0 });
