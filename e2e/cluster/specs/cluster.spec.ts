import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page, Request } from '@playwright/test';
import { startPostgres, type TestPostgres } from '../../../scripts/test-postgres';
import { expect, test } from '../../support/test';
import { cell, sortBy, visitView } from '../../support/views';
import { Instance, startProxy } from '../instance';

const LOST = /Failed to load resource|ERR_/;

const itemsIn = (page: Page) => page.getByRole('grid', { name: 'Items' });
const post = (url: string, edits: object[], key = randomUUID()) =>
  fetch(url, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ key, edits }) });
const update = (id: number, column: string, value: unknown, expected?: unknown) => ({
  type: 'update',
  id: String(id),
  column,
  value,
  expected,
});

async function save(url: string, ...edits: object[]) {
  expect(await (await post(url, edits)).json()).toMatchObject({ ok: true });
}

async function readAll(url: string) {
  const rows: unknown[][] = [];
  for (let total = 1; rows.length < total;) {
    const window = await (await fetch(`${url}?window=${JSON.stringify({ offset: rows.length, limit: 1000 })}`)).json();
    rows.push(...window.rows.map((row) => row[1]));
    total = window.total;
  }
  return rows;
}

/** Opens the page, waits for its stream, and gives the streams that it has open at any time. */
async function openLive(page: Page, url: string) {
  const streams = new Set<Request>();
  page.on('request', (request) => request.resourceType() === 'eventsource' && streams.add(request));
  page
    .on('requestfinished', (request) => streams.delete(request))
    .on('requestfailed', (request) => streams.delete(request));
  await Promise.all([page.waitForResponse(/events=/), visitView(page, url)]);
  return streams;
}

for (const engine of ['PostgreSQL', 'SQLite']) {
  test.describe(`two instances on ${engine}`, () => {
    let postgres: TestPostgres | undefined;
    let folder: string;
    let one: Instance;
    let two: Instance;
    let proxy: Awaited<ReturnType<typeof startProxy>>;

    test.beforeAll(async () => {
      postgres = engine === 'PostgreSQL' ? await startPostgres() : undefined;
      folder = mkdtempSync(path.join(tmpdir(), 'weft-cluster-'));
      const env = {
        DATABASE_URL: postgres?.url ?? '',
        DATABASE_FILE: path.join(folder, 'test.db'),
        URL_SECRET: randomBytes(32).toString('hex'),
      };
      [one, two] = [new Instance({ ...env, TZ: 'UTC' }), new Instance({ ...env, TZ: 'Asia/Tokyo' })];
      await Promise.all([one.start(), two.start()]);
      proxy = await startProxy([one, two]);
      // Both find an empty database, and both set out to migrate it.
      expect(await Promise.all([one, two].map(async ({ url }) => (await readAll(`${url}/api/items`)).length))).toEqual([
        30, 30,
      ]);
    });

    test.afterAll(async () => {
      proxy?.close();
      await Promise.all([one?.kill(), two?.kill()]);
      await postgres?.dispose();
      rmSync(folder, { recursive: true, force: true });
      expect([one.errors, two.errors]).toEqual(['', '']);
    });

    test('an edit through one instance reaches the views and the chart on the other, over one connection', async ({
      page,
      context,
    }) => {
      const streams = await openLive(page, two.url);
      const writer = await context.newPage();
      await visitView(writer, one.url);
      await cell(itemsIn(writer), 0, 1).click();
      await writer.keyboard.type('7000\n');
      await expect(cell(itemsIn(page), 0, 1)).toHaveText('7000');
      await expect(page.locator('.Wt-chart')).toContainText(/[6-8],?000/);

      await save(`${one.url}/api/log`, { type: 'insert', values: { entry: 'hello' } });
      await expect(cell(page.getByRole('grid', { name: 'Log' }), 0)).toHaveText('hello');
      await fetch(`${one.url}/api/links`, { method: 'POST', body: 'announced' });
      await expect(cell(itemsIn(page), 4)).toHaveText('announced');
      expect([...streams].map((stream) => new URL(stream.url()).searchParams.getAll('ticket').length)).toEqual([2]);
    });

    test('with 20 writers and an instance killed, every acknowledged edit is there exactly once', async () => {
      const acknowledged: string[] = [];
      let failures = 0;
      let isOver = false;
      // Each request counts a cell up and adds a row, so one that was made twice or by half shows.
      async function write(writer: number) {
        let count = 0;
        for (; !isOver; count++) {
          const [key, entry] = [randomUUID(), `${writer}:${count}`];
          const requests: [string, object[]][] = [
            [
              'log',
              [
                { type: 'insert', values: { entry: `${entry}a` } },
                { type: 'insert', values: { entry: `${entry}b` } },
              ],
            ],
            ['items', [update(writer, 'amount', count + 1, count)]],
          ];
          for (const [name, edits] of requests) {
            let response;
            while (
              !(response = await post(`${proxy.url}/api/${name}`, edits, key)
                .then((answer) => answer.json())
                .catch(() => undefined))?.ok
            ) {
              expect(response?.problems).toBeUndefined();
              failures++;
            }
            // As if that answer had been lost, which a kill only sometimes brings about.
            if (count % 3 === 0)
              await post(`${proxy.url}/api/${name}`, edits, key)
                .then((answer) => answer.text())
                .catch(() => undefined);
          }
          acknowledged.push(`${entry}a`, `${entry}b`);
        }
        return count;
      }
      const writers = Promise.all(Array.from({ length: 20 }, (_, writer) => write(writer + 10)));
      const more = async () => {
        const goal = acknowledged.length + 120;
        await Promise.race([
          writers,
          expect.poll(() => acknowledged.length, { timeout: 60_000 }).toBeGreaterThan(goal),
        ]);
      };
      try {
        await more();
        await one.kill('SIGKILL');
        await more();
      } finally {
        isOver = true;
      }
      const counts = await writers;
      await one.start();

      expect(failures).toBeGreaterThan(0);
      const entries = (await readAll(`${one.url}/api/log`)).map(([entry]) => String(entry));
      expect(entries.filter((entry) => entry.includes(':')).sort()).toEqual(acknowledged.sort());
      expect((await readAll(`${one.url}/api/items`)).slice(9, 29).map(([, amount]) => amount)).toEqual(counts);
    });

    if (engine === 'SQLite') return;

    test('resource versions and signed URLs hold across instances', async () => {
      const links = async ({ url }: Instance) => (await fetch(`${url}/api/links`)).json();
      const before = await links(one);
      expect((await links(two)).report).toBe(before.report);
      const report = await fetch(two.url + before.report);
      expect(report.headers.get('Cache-Control')).toContain('immutable');
      const conditional = { headers: { 'If-None-Match': report.headers.get('ETag')! } };
      expect((await fetch(`${one.url}/api/report`, conditional)).status).toBe(304);

      await save(`${two.url}/api/items`, update(30, 'name', 'changed'));
      expect((await links(one)).report).not.toBe(before.report);
      expect(await (await fetch(`${one.url}/api/report`, conditional)).json()).toEqual([{ name: 'changed' }]);

      const notes = [await fetch(proxy.url + before.note), await fetch(proxy.url + before.note)];
      expect(notes.map(({ status, headers }) => [headers.get('instance'), status]).sort()).toEqual([
        ['0', 200],
        ['1', 200],
      ]);
      expect((await fetch(`${two.url}${before.note}&more=1`)).status).toBe(403);
    });

    test('an open editor outlasts changes and a move of its row, and a conflict shows both values', async ({
      page,
    }) => {
      await openLive(page, proxy.url);
      const items = itemsIn(page);
      await sortBy(items, 'name');
      await expect(page).toHaveURL(/sort=name/);
      await expect(items).not.toHaveAttribute('aria-busy');
      await items.getByRole('gridcell', { name: 'item 1', exact: true }).click();
      await page.keyboard.type('mi');
      const editor = items.getByRole('textbox');
      await expect(editor).toBeFocused();

      await save(`${one.url}/api/items`, update(2, 'name', 'aaa'), update(1, 'name', 'aab'));
      await expect(cell(items, 0)).toHaveText('aaa');
      await expect(cell(items, 1).getByRole('textbox')).toBeFocused();
      await page.keyboard.type('ne\n');
      await expect(page.getByRole('alert').filter({ hasText: 'was changed' })).toContainText(/“aab”.*“mine”/);
      await expect(editor).toHaveValue('mine');
      expect((await readAll(`${two.url}/api/items`))[0]![0]).toBe('aab');

      await editor.press('Enter');
      await expect.poll(async () => (await readAll(`${two.url}/api/items`))[0]![0]).toBe('mine');
    });

    test('a page catches up after its instance is replaced, and polls where streams or LISTEN are not to be had', async ({
      page,
      allowedErrors,
    }) => {
      allowedErrors.push(LOST);
      await openLive(page, two.url);
      // It ends by itself, although a stream is open.
      await two.kill('SIGTERM');
      await save(`${one.url}/api/items`, update(3, 'name', 'while away'));
      await Promise.all([page.waitForResponse(/events=/, { timeout: 60_000 }), two.start({ NO_LISTEN: '1' })]);
      await expect(cell(itemsIn(page), 2)).toHaveText('while away');
      await save(`${one.url}/api/items`, update(3, 'name', 'server polls'));
      await expect(cell(itemsIn(page), 2)).toHaveText('server polls');

      await page.route(/events=/, (route) => route.abort());
      await Promise.all([page.waitForRequest(/events=/), page.reload()]);
      await save(`${one.url}/api/items`, update(3, 'name', 'browser polls'));
      await expect(cell(itemsIn(page), 2)).toHaveText('browser polls');
    });

    test('with the database stopped, requests get a quick 503 and views offer a retry, and all recovers', async ({
      page,
      context,
      allowedErrors,
    }) => {
      allowedErrors.push(LOST);
      await openLive(page, one.url);
      await postgres!.stop();
      const signal = AbortSignal.timeout(5000);
      const answers = [
        fetch(`${proxy.url}/api/items`, { signal }),
        fetch(`${proxy.url}/api/items`, { signal }),
        post(`${proxy.url}/api/items`, [update(4, 'name', 'lost')]),
      ];
      for (const answer of await Promise.all(answers)) {
        expect([answer.status, answer.headers.get('Retry-After'), (await answer.json()).code]).toEqual([
          503,
          '2',
          'databaseUnavailable',
        ]);
      }

      await cell(itemsIn(page), 3).click();
      await page.keyboard.type('typed\n');
      await expect(page.getByRole('alert').filter({ hasText: 'not answering' })).toBeVisible();
      await expect(itemsIn(page).getByRole('textbox')).toHaveValue('typed');

      // One newcomer has only the button to bring its rows back, and the other only its connection.
      const [pressing, waiting] = [await context.newPage(), await context.newPage()];
      await pressing.route(/live=/, (route) => route.abort());
      const retry = (newcomer: Page) => newcomer.getByRole('button', { name: /Try again|Retry/ }).first();
      for (const newcomer of [pressing, waiting]) {
        await visitView(newcomer, proxy.url);
        await expect(retry(newcomer)).toBeVisible();
      }

      await postgres!.start();
      await retry(pressing).click();
      for (const newcomer of [pressing, waiting]) await expect(cell(itemsIn(newcomer), 3)).toHaveText('item 4');
      await itemsIn(page).getByRole('textbox').press('Enter');
      await expect(cell(itemsIn(waiting), 3)).toHaveText('typed');
      await save(`${two.url}/api/items`, update(6, 'name', 'back'));
      await expect(cell(itemsIn(page), 5)).toHaveText('back');
    });
  });
}
