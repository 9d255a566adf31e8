import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { freePort } from '../../scripts/free-port';
import { TOOLS } from '../../scripts/run-command';
import { expect, expectAccessible, test, visit } from '../support/test';
import { cell, columnCells, scrollTo, sortBy, visitView } from '../support/views';

const BASE = '/en/gallery/database';

test('an edit reaches another window and its chart, and two edits of one cell conflict', async ({ page, context }) => {
  const other = await context.newPage();
  for (const window of [page, other]) await visitView(window, `${BASE}/live`);
  await cell(other, 1, 1).click();
  await other.keyboard.type('11');

  await cell(page, 0, 1).click();
  await page.keyboard.type('990\n');
  await cell(page, 1, 1).click();
  await page.keyboard.type('22\n');
  await expect(cell(other, 0, 1)).toHaveText('990');
  await expect(other.locator('.Wt-chart')).toContainText(/1,?000/);
  await expect(page.getByRole('grid').getByRole('textbox')).toHaveCount(0);

  await other.keyboard.press('Enter');
  await expect(other.getByRole('alert').filter({ hasText: 'was changed' })).toContainText(/“22”.*“11”/);
  await expectAccessible(other);
  await other.getByRole('grid').getByRole('textbox').press('Escape');
  await expect(cell(other, 1, 1)).toHaveText('22');
  await page.reload();
  await expect(cell(page, 0, 1)).toHaveText('990');
});

test('the table and the tree sort, search and scroll in SQL', async ({ page }) => {
  await visitView(page, `${BASE}/table?q=o%27hare`);
  await expect(columnCells(page)).toHaveText(['ORD']);
  await visitView(page, `${BASE}/table`);
  await sortBy(page, 'Name');
  await expect(cell(page, 0, 1)).toHaveText('Abbeville Chris Crusta Memorial');
  await scrollTo(page, 1e6);
  await expect(cell(page, 3375, 1)).toHaveText('Zephyrhills Municipal');

  await visitView(page, `${BASE}/tree?q=o%27hare`);
  for (const row of [0, 1]) {
    await expect(cell(page, row)).not.toBeEmpty();
    await cell(page, row).click();
    await page.keyboard.press('ArrowRight');
  }
  await expect(columnCells(page)).toHaveText(['IL', 'Chicago', "Chicago O'Hare International"]);
});

test('a list is for one browser only, and has a quota', async ({ page, request }) => {
  const api = '/api/gallery/database/tasks';
  await visit(page, `${BASE}/own-rows`);
  await page.getByRole('button', { name: 'Start a list' }).click();
  await page.getByRole('button', { name: 'Add a task' }).click();
  await expect(page.getByRole('grid').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Buy <b>bolts</b>\n');
  await expect(page.getByRole('grid').getByRole('textbox')).toHaveCount(0);
  await cell(page, 0).click();
  await page.getByRole('button', { name: 'Delete the task' }).click();
  await expect.poll(async () => (await (await page.request.get(api)).json()).window.total).toBe(1);
  await expect(columnCells(page)).toHaveText(['Buy <b>bolts</b>']);
  await expectAccessible(page);

  const data = { key: randomUUID(), edits: Array(19).fill({ type: 'insert', values: { task: 'more' } }) };
  const stranger = [request.get(api), request.get(`${api}?live`), request.post(api, { data })];
  expect((await Promise.all(stranger)).map((answer) => answer.status())).toEqual([403, 403, 403]);
  await page.request.post(api, { data });
  await expect(cell(page, 1)).toHaveText('more');
  await page.getByRole('button', { name: 'Add a task' }).click();
  await expect(page.getByRole('alert').filter({ hasText: 'The limit is 20' })).toBeVisible();
});

test('on a host with no lasting disk, the pages say so and nothing is saved', async ({ page, request }) => {
  const port = String(await freePort());
  const origin = `http://localhost:${port}`;
  const env = { ...process.env, VERCEL: '1', DATABASE_URL: '' };
  const server = spawn(process.execPath, [TOOLS.next, 'start', '--hostname', 'localhost', '--port', port], {
    env,
    stdio: 'ignore',
  });
  try {
    const data = { key: randomUUID(), edits: [{ type: 'update', id: '1', column: 'stock', value: 1 }] };
    await expect(async () => {
      expect(await (await request.post(`${origin}/api/gallery/database/stock`, { data })).json()).toMatchObject({
        status: 503,
        code: 'noStorage',
      });
    }).toPass();
    for (const name of ['live', 'table', 'tree', 'own-rows']) {
      await page.goto(`${origin}${BASE}/${name}`);
      await expect(page.getByRole('status').filter({ hasText: 'This host has no database' })).toContainText(
        'DATABASE_URL',
      );
      await expect(page.getByRole('grid')).toHaveCount(0);
    }
    await expectAccessible(page);
    await page.close();
  } finally {
    server.kill('SIGKILL');
  }
});
