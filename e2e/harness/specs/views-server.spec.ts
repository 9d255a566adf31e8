import { randomUUID } from 'node:crypto';
import { kilobytesBeyondNext } from '../../support/script-size';
import { expect, expectAccessible, test } from '../../support/test';
import { cell, columnCells, columnMenu, header, scroller, scrollTo, sortBy, visitView } from '../../support/views';

const PAGE = '/app/en/views/remote';
const API = '**/api/views/orders*';
const alertOf = (page) => page.getByRole('main').getByRole('alert');
const windowOf = (request) => JSON.parse(new URL(request.url()).searchParams.get('window') ?? '{}');

test.beforeEach(({ context, baseURL }) => context.addCookies([{ name: 'owner', value: randomUUID(), url: baseURL }]));

test('late answers change nothing, and the last three rows appear', async ({ page }) => {
  const { promise: isLate, resolve: release } = (() => {
    let resolve!: () => void;
    return { promise: new Promise<void>((done) => (resolve = done)), resolve };
  })();
  const held: Promise<unknown>[] = [];
  await page.route(API, (route) => {
    const { offset, sort = [] } = windowOf(route.request());
    if (offset !== 0 || sort[0]?.order === 'descending') return route.continue();
    // The view may have given up on the request by then.
    return held[held.push(isLate.then(() => route.continue()).catch(() => undefined)) - 1];
  });
  await visitView(page, PAGE);
  await scrollTo(page, 60 * 35);
  await expect(cell(page, 60).locator('..')).toHaveAttribute('aria-busy', 'true');
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await scrollTo(page, 1e6);
  await expect(cell(page, 1002)).toHaveText('1002');
  await sortBy(page, 'number');
  await sortBy(page, 'number');
  await expect(cell(page, 1002)).toHaveText('0');
  release();
  await Promise.all(held);
  for (const row of [1000, 1001, 1002]) await expect(cell(page, row)).toHaveText(String(1002 - row));
  await expect(cell(page, 1002)).toBeInViewport({ ratio: 1 });
  await scrollTo(page, 0);
  await expect(cell(page, 0)).toHaveText('1002');
});

test('with the server in UTC and the browser in Los Angeles, a day is shown, edited and stored as itself', async ({
  page,
}) => {
  await visitView(page, PAGE);
  const editor = page.getByRole('textbox', { name: 'day' });
  await expect(cell(page, 0, 3)).toHaveText('2024-03-10');
  await cell(page, 0, 3).dblclick();
  await expect(editor).toHaveValue('2024-03-10');
  await expect(cell(page, 0, 3).locator('[type=date]')).toHaveValue('2024-03-10');
  await page.keyboard.press('Escape');

  await cell(page, 5, 3).dblclick();
  await editor.fill('2024-02-30');
  await editor.press('Enter');
  await expect(alertOf(page)).toContainText('Enter a date');
  await editor.fill('2024-03-10');
  await editor.press('Enter');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled();
  await visitView(page, `${PAGE}?day.equals=2024-03-10`);
  await expect(columnCells(page)).toHaveText(['0', '5']);
  await expect(columnCells(page, 3)).toHaveText(['2024-03-10', '2024-03-10']);
});

test('a refused or failed edit keeps the text and says why', async ({ page, context, baseURL, allowedErrors }) => {
  allowedErrors.push(/ERR_FAILED|403/);
  await visitView(page, PAGE);
  const editor = page.getByRole('textbox', { name: 'amount' });
  await cell(page, 0, 2).dblclick();
  await editor.fill('500');
  await editor.press('Enter');
  await expect(alertOf(page)).toContainText('99');
  await expect(editor).toHaveValue('500');
  await expect(editor).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);

  await page.route(API, (route) => route.abort());
  await editor.fill('42');
  await editor.press('Enter');
  await expect(alertOf(page)).toContainText('amount:');
  await expect(editor).toHaveValue('42');
  await page.unroute(API);

  await context.addCookies([{ name: 'guest', value: '1', url: baseURL }]);
  const refusal = page.waitForResponse((response) => response.status() === 403);
  await editor.press('Enter');
  await refusal;
  await expect(editor).toHaveAttribute('aria-invalid', 'true');
  await expect(editor).toHaveValue('42');
  await context.clearCookies({ name: 'guest' });

  const other = await context.newPage();
  await visitView(other, PAGE);
  await other.evaluate(() => view.model.submit([{ index: view.model.index(0, 2), value: 77 }]));
  await other.close();
  await editor.press('Enter');
  await expect(alertOf(page)).toContainText('77');
  await expect(editor).toHaveValue('42');
  await editor.press('Enter');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('button', { name: 'Redo' })).toBeEnabled();
  await page.reload();
  await expect(cell(page, 0, 2)).toHaveText('77');
});

test('rows that fail to come can be tried again', async ({ page, allowedErrors }) => {
  allowedErrors.push(/503/);
  await visitView(page, PAGE);
  await page.route(API, (route) => route.fulfill({ status: 503 }));
  await scrollTo(page, 500 * 35);
  await expect(alertOf(page)).toBeVisible();
  await page.unroute(API);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(cell(page, 502)).toHaveText('502');
  await expect(alertOf(page)).toHaveCount(0);
});

test('sort, filters and position live in the URL, and follow Back, links, a refresh and a reload', async ({ page }) => {
  await visitView(page, `${PAGE}?other=1`);
  await sortBy(page, 'amount');
  await expect(page).toHaveURL(`${PAGE}?other=1&sort=amount`);
  await columnMenu(page, 'number', 'Filter');
  await page.getByRole('spinbutton').first().fill('500');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status').first()).toHaveText('503 rows');
  await expect(header(page, 'number')).toBeFocused();
  await scrollTo(page, 200 * 35);
  await expect(page).toHaveURL(`${PAGE}?other=1&sort=amount&number.atLeast=500&row=201`);
  await expect(cell(page, 200)).not.toBeEmpty();
  const top = await cell(page, 200).textContent();

  const refreshed = page.waitForResponse(API);
  await page.evaluate(() => router.refresh());
  await refreshed;
  await expect(page).toHaveURL(/row=201/);
  await page.reload();
  await expect(scroller(page)).toHaveAttribute('data-live');
  await expect(cell(page, 200)).toHaveText(top!);
  await expect(cell(page, 200)).toBeInViewport({ ratio: 1 });

  await page.goBack();
  await expect(page.getByRole('status').first()).toHaveText('1,003 rows');
  await page.getByRole('searchbox').fill('no such order');
  await page.getByRole('link', { name: 'Clear filters' }).click();
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await page.getByRole('link', { name: 'Largest' }).click();
  await expect(header(page, 'amount')).toHaveAttribute('aria-sort', 'descending');
  await expect(cell(page, 0, 2)).toHaveText('9');
});

test('a client wrapper gives a server-rendered view a context menu, by mouse and by Shift+F10', async ({ page }) => {
  await visitView(page, PAGE);
  await cell(page, 2, 1).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Details' }).click();
  await expect(page.locator('output')).toHaveText('name of order 2 on 2024-03-12');
  await expect(cell(page, 2, 1)).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Details' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('name of order 3 on 2024-03-13');
});

test('copying fetches the rows that are not loaded yet', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visitView(page, PAGE);
  await cell(page, 0).click();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  const lines = () => page.evaluate(async () => (await navigator.clipboard.readText()).split('\n'));
  await expect.poll(async () => (await lines())[1002]).toBe('1002\torder 1002\t4\t2026-12-07');
});

test('a tree from a server keeps its position and open nodes through a sort', async ({ page }) => {
  await visitView(page, `${PAGE}?tree=1`);
  await cell(page, 0).getByRole('button').click();
  await expect(cell(page, 1)).toHaveText('leaf 0.0');
  await scrollTo(page, 1e6);
  await expect(cell(page, 301)).toHaveText('node 299');
  await sortBy(page, 'size');
  await sortBy(page, 'size');
  await expect(cell(page, 299)).toHaveText('node 0');
  await expect(cell(page, 301)).toHaveText('leaf 0.0');
  await expect(cell(page, 301)).toBeInViewport({ ratio: 1 });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('links and forms sort, page, filter, search and open nodes', async ({ page }) => {
    await page.goto(`${PAGE}?sort=nonsense&row=99999`);
    await expect(columnCells(page).last()).toHaveText('1002');
    await sortBy(page, 'number');
    await sortBy(page, 'number');
    await page.getByRole('link', { name: 'Next page' }).click();
    await expect(page).toHaveURL(`${PAGE}?sort=-number&row=51`);
    await expect(columnCells(page)).toHaveCount(50);
    await expect(cell(page, 50)).toHaveText('952');

    await page.getByRole('link', { name: 'Filter on amount' }).click();
    await page.getByRole('combobox').first().selectOption('equals');
    await page.getByRole('spinbutton').first().fill('9');
    await page.getByRole('button', { name: 'Apply' }).click();
    await page.getByRole('searchbox').fill('98');
    await page.keyboard.press('Enter');
    await expect(columnCells(page)).toHaveText(['998', '989', '980', '98']);
    await page.getByRole('link', { name: 'Remove the filter amount is 9' }).click();
    await expect(page).toHaveURL(`${PAGE}?sort=-number&q=98`);

    await page.goto(`${PAGE}?tree=1`);
    await cell(page, 1).getByRole('link', { name: 'Expand' }).click();
    await expect(cell(page, 2)).toHaveText('leaf 1.0');
    await page.getByRole('link', { name: 'Next page' }).click();
    await expect(cell(page, 50)).toHaveText('node 48');
  });

  test('two views of whole models share one URL', async ({ page }) => {
    await page.goto('/app/en/views/snapshot?a.sort=-number');
    await page.getByRole('link', { name: 'Last page' }).last().click();
    await expect(columnCells(page.getByRole('grid', { name: 'a' })).first()).toHaveText('119');
    await expect(columnCells(page.getByRole('grid', { name: 'b' })).first()).toHaveText('100');
  });
});

for (const of of ['resource', 'model'])
  test(`a table of a ${of} loads at most 60 kB of JavaScript before an editor or a menu opens`, async ({ page }) => {
    const use = async () => {
      await cell(page, 1).click();
      await sortBy(page, 'amount');
      await expect(cell(page, 1)).toHaveText('9');
    };
    expect(await kilobytesBeyondNext(page, `/app/en/views/budget?of=${of}`, use)).toBeLessThanOrEqual(60);
  });
