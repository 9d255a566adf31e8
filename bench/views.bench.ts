// WTableView beside AG Grid Community on 200,000 flights, beside a bare page on the server, and against its size budget.
// With --build it only builds the application, and with --no-build it only measures.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Browser, type Page } from '@playwright/test';
import { scriptBytes } from '../e2e/support/script-size.js';
import { findChromium } from '../scripts/find-chromium.js';
import { freePort } from '../scripts/free-port.js';
import { runNode, TOOLS } from '../scripts/run-command.js';
import { median, medians } from './measure.js';
import { reportBudget, reportComparison } from './report.js';

const APP = path.join(import.meta.dirname, 'views');
const FLIGHTS_FILE = path.resolve('node_modules/vega-datasets/data/flights-200k.json');
const ROUNDS = 5;

/** Resolves once a frame with rows has been painted. Source text, since tsx adds helpers to functions. */
const TIME_TO_FIRST_ROWS = `(async () => {
  const start = performance.now();
  showGrid();
  do await new Promise(requestAnimationFrame);
  while (![...document.querySelectorAll('[role=gridcell]')].some((cell) => cell.textContent === '1452'));
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
})()`;

/** A step in each frame: 120 as by a wheel, then 30 as by the thumb, down to the last row. */
const SCROLL = `(async () => {
  const scroller = [...document.querySelectorAll('div')].find(
    (element) => element.scrollHeight > 1e6 && /auto|scroll/.test(getComputedStyle(element).overflowY),
  );
  const end = scroller.scrollHeight;
  for (let step = 1; step <= 150; step++) {
    scroller.scrollTop = step <= 120 ? step * 120 : (end * (step - 120)) / 30;
    await new Promise(requestAnimationFrame);
  }
})()`;

async function measureGrid(
  browser: Browser,
  url: string,
  lastDistance: number,
): Promise<{ first: number; scroll: number }> {
  const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMilliseconds = async (): Promise<number> =>
    1000 *
    ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  await page.goto(url);
  await page.waitForFunction('window.showGrid');
  await session.send('HeapProfiler.collectGarbage');
  const first = await page.evaluate<number>(TIME_TO_FIRST_ROWS);

  await setTimeout(300);
  const before = await busyMilliseconds();
  await page.evaluate(SCROLL);
  await page.waitForFunction(
    `document.querySelector('[aria-rowindex="200001"] [aria-colindex="2"]')?.textContent === '${lastDistance}'`,
  );
  const scroll = (await busyMilliseconds()) - before;
  await page.close();
  return { first, scroll };
}

async function compareGrids(browser: Browser, origin: string): Promise<void> {
  const lastDistance: number = JSON.parse(readFileSync(FLIGHTS_FILE, 'utf8')).at(-1).distance;
  const weft = [];
  const peer = [];
  for (let round = 0; round < ROUNDS; round++) {
    weft.push(await measureGrid(browser, `${origin}/weft-grid`, lastDistance));
    peer.push(await measureGrid(browser, `${origin}/ag-grid`, lastDistance));
  }
  for (const [key, name] of [
    ['first', 'Time to first rows'],
    ['scroll', 'Main-thread time of a scroll'],
  ] as const) {
    reportComparison({
      name: `${name}, 200,000 flights`,
      peer: 'AG Grid Community',
      unit: 'ms',
      weftValue: median(weft.map((run) => run[key])),
      peerValue: median(peer.map((run) => run[key])),
      target: { atMost: 0.5 },
    });
  }
}

/** Eight visitors at a time, who take gzip as browsers do. */
async function requestsPerSecond(url: string, count = 120): Promise<number> {
  const agent = new Agent({ keepAlive: true });
  let left = count;
  const visitor = async (): Promise<void> => {
    while (left-- > 0) {
      const [response] = await once(get(url, { agent, headers: { 'accept-encoding': 'gzip' } }), 'response');
      assert.equal(response.statusCode, 200);
      await once(response.resume(), 'end');
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: 8 }, visitor));
  agent.destroy();
  return (1000 * count) / (performance.now() - start);
}

async function compareServers(origin: string): Promise<void> {
  for (const name of ['bare', 'resource', 'model']) {
    const html = await (await fetch(`${origin}/${name}`)).text();
    assert.equal(html.match(/<td>|role="gridcell"/g)?.length, 400, `/${name} has all cells in its HTML`);
    await requestsPerSecond(`${origin}/${name}`, 400);
  }
  const contender = (name: string) => (): Promise<number> => requestsPerSecond(`${origin}/${name}`);
  const rates = await medians({ bare: contender('bare'), resource: contender('resource'), model: contender('model') });
  for (const of of ['resource', 'model'] as const) {
    reportComparison({
      name: `A page with a 50 × 8 table of a ${of}`,
      peer: 'a bare <table>',
      unit: 'requests/s',
      weftValue: rates[of],
      peerValue: rates.bare,
      target: { atLeast: 0.8 },
    });
  }
}

async function checkSizes(browser: Browser, origin: string): Promise<void> {
  const page = await browser.newPage();
  const next = await scriptBytes(page, `${origin}/empty`);
  const sort = async (table: Page): Promise<void> => {
    await table.getByRole('link', { name: 'city', exact: true }).click();
    await table.waitForURL(/sort=city/);
  };
  for (const of of ['resource', 'model']) {
    const value = ((await scriptBytes(page, `${origin}/${of}`, sort)) - next) / 1000;
    reportBudget({
      name: `Gzipped JavaScript beyond Next's, for a sorted table of a ${of}`,
      unit: 'kB',
      value,
      atMost: 60,
    });
  }
  await page.close();
}

async function measure(): Promise<void> {
  const port = String(await freePort());
  const origin = `http://127.0.0.1:${port}`;
  const env = { ...process.env, PORT: port, FLIGHTS_FILE };
  const server = spawn(process.execPath, [TOOLS.next, 'start', '--hostname', '127.0.0.1'], {
    cwd: APP,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    while (!(await fetch(`${origin}/empty`).catch(() => undefined))) {
      assert.equal(server.exitCode, null, 'The server stopped.');
      await setTimeout(100);
    }
    await checkSizes(browser, origin);
    await compareServers(origin);
    await compareGrids(browser, origin);
  } finally {
    server.kill();
    await browser.close();
  }
}

if (!process.argv.includes('--no-build'))
  runNode([TOOLS.next, 'build'], { cwd: APP, stdio: ['ignore', 'ignore', 'inherit'] });
if (!process.argv.includes('--build')) await measure();
