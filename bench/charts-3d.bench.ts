// The first frame of a 500 × 500 surface and of 1,000,000 points beside plotly.js in one Chromium, and the size budget.
// It drives pages of the tests' harness. With --no-build it uses the last build, and --rounds=1 is quicker.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Browser, type Page } from '@playwright/test';
import { pixelsOf } from '../e2e/support/charts-3d.js';
import { kilobytesBeyondNext } from '../e2e/support/script-size.js';
import { findChromium } from '../scripts/find-chromium.js';
import { freePort } from '../scripts/free-port.js';
import { runNode, TOOLS } from '../scripts/run-command.js';
import { median } from './measure.js';
import { reportBudget, reportComparison } from './report.js';

const HARNESS = path.resolve('e2e/harness');
const PLOTLY = path.join(import.meta.dirname, 'node_modules/plotly.js-gl3d-dist-min/plotly-gl3d.min.js');
const ROUNDS = Number(process.argv.find((arg) => arg.startsWith('--rounds='))?.slice('--rounds='.length) ?? 3);
const CASES = [
  { kind: 'surface', size: 500, name: 'a 500 × 500 surface' },
  { kind: 'scatter', size: 1_000_000, name: 'a scatter of 1,000,000 points' },
] as const;

// Source text, since tsx adds helpers to functions. Both get typed arrays, and colour by z with viridis.
const DATA = {
  surface: `(size) => Array.from({ length: size }, (_, y) =>
    new Float64Array(size).map((_, x) => Math.sin((12 * x) / size) * Math.cos((9 * y) / size)))`,
  scatter: `(size) => [12.9898, 78.233, 37.719].map((step) =>
    new Float64Array(size).map((_, at) => Math.abs(Math.sin(at * step) * 43758.5453) % 1))`,
};

/** Filling the model counts, as plotly's taking in of the data does. */
const WEFT = `async (kind, columns) => {
  const model = new weft.WStandardItemModel();
  for (const column of columns) model.appendColumn(column);
  const colorMap = new weft.WStandardColorMap('viridis');
  const series = kind === 'surface' ? new weft.WEquidistantGridData(model, { type: kind, colorMap }) : new weft.WScatterData(model, { colorMap });
  weft.show({ chart: new weft.WCartesian3DChart({ series: [series] }), width: 800, height: 600 });
  while (!document.querySelector('[data-renderer=webgl]')) await new Promise((resolve) => setTimeout(resolve));
  return () => weft.show();
}`;

const PLOTLY_DRAW = `async (kind, columns) => {
  const [x, y, z] = columns;
  const trace = kind === 'surface'
    ? { type: 'surface', z: columns, colorscale: 'Viridis', showscale: false }
    : { type: 'scatter3d', mode: 'markers', x, y, z, marker: { size: 2, symbol: 'square', color: z, colorscale: 'Viridis' } };
  const element = document.body.appendChild(document.createElement('div'));
  await Plotly.newPlot(element, [trace], { width: 800, height: 600, margin: { l: 0, r: 0, t: 0, b: 0 } });
  return () => (Plotly.purge(element), element.remove());
}`;

/** A tiny chart first loads the code of either. Reading a pixel waits until the GPU has finished the frame. */
const firstFrame = (draw: string, { kind, size }: (typeof CASES)[number]): string => `(async () => {
  const [draw, dataOf] = [${draw}, ${DATA[kind]}];
  const finish = () => {
    const canvas = document.querySelector('canvas');
    const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
  const remove = await draw('${kind}', dataOf(4));
  finish();
  remove();
  const columns = dataOf(${size});
  await new Promise((resolve) => setTimeout(resolve, 200));
  const start = performance.now();
  await draw('${kind}', columns);
  finish();
  return performance.now() - start;
})()`;

async function measure(browser: Browser, open: (page: Page) => Promise<unknown>, script: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 820, height: 620 } });
  await open(page);
  const time = await page.evaluate<number>(script);
  const { colored } = await pixelsOf(await page.screenshot({ timeout: 0 }));
  assert.ok(colored('#ffffff').count < 0.9 * 820 * 620, 'the chart is on the page');
  await page.close();
  return time;
}

if (!process.argv.includes('--no-build')) {
  runNode([TOOLS.next, 'build', '--debug-build-paths=app/bare.page/page.tsx,app/*/charts-3d/**/page.tsx'], {
    cwd: HARNESS,
  });
}
const origin = `http://localhost:${await freePort()}`;
const server = spawn(
  process.execPath,
  [TOOLS.next, 'start', '--hostname', 'localhost', '--port', new URL(origin).port],
  { cwd: HARNESS, stdio: 'ignore' },
);
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--enable-unsafe-swiftshader'] });
try {
  while (!(await fetch(origin).catch(() => undefined))) {
    assert.equal(server.exitCode, null, 'the harness starts');
    await setTimeout(100);
  }
  const page = await browser.newPage({ baseURL: origin });
  const value = await kilobytesBeyondNext(page, '/app/en/charts-3d/budget', () =>
    page.locator('[data-renderer=webgl]').waitFor(),
  );
  reportBudget({ name: 'JavaScript of a 3D chart, gzipped', unit: 'kB', value, atMost: 300 });
  await page.close();

  const openWeft = async (page: Page): Promise<void> => {
    await page.goto(`${origin}/app/en/charts-3d/lab`);
    await page.waitForFunction('window.weft');
  };
  for (const one of CASES) {
    const [weft, plotly]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      weft.push(await measure(browser, openWeft, firstFrame(WEFT, one)));
      plotly.push(await measure(browser, (page) => page.addScriptTag({ path: PLOTLY }), firstFrame(PLOTLY_DRAW, one)));
    }
    reportComparison({
      name: `First frame of ${one.name}`,
      peer: 'plotly.js',
      unit: 'ms',
      weftValue: median(weft),
      peerValue: median(plotly),
      target: { atMost: 0.5 },
    });
  }
} finally {
  await browser.close();
  server.kill();
}
