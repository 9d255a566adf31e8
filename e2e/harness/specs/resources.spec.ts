import { readFile, truncate, writeFile } from 'node:fs/promises';
import { test } from '../../support/resource-folder';
import { expect, visit } from '../../support/test';

const SCRIPT = '<script>localStorage.ran = 1</script>';
const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9">${SCRIPT}</svg>`;
const fileOf = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test.beforeEach(({ folder }) => writeFile(folder.path('files/picture.svg'), svg(10)));

test('URLs hold the base path once, and an image follows its resource', async ({ page, folder, request }) => {
  await visit(page, `/app/en/resources?folder=${folder.id}`);
  const image = page.getByRole('img', { name: 'Picture' });
  const before = (await image.getAttribute('src'))!;
  expect(before).toMatch(/^\/app\/api\/resources\/\w+\/files\/picture\.svg\?v=\w+$/);
  expect((await request.get(before)).headers()['cache-control']).toContain('public, max-age=31536000, immutable');
  await expect(page.getByRole('link', { name: 'Plain' })).toHaveAttribute('href', '/app/api/plain');
  await expect(page.getByText('Script', { exact: true })).not.toHaveAttribute('href');
  await expect(page.locator('form')).toHaveAttribute('action', `/app/api/resources/${folder.id}/upload`);

  const answer = page.waitForResponse('**/upload');
  await page.getByLabel('Choose a file').setInputFiles(fileOf('picture.svg', svg(20)));
  expect(await (await answer).json()).toMatchObject({ album: 'Łódź' });
  await expect(image).toHaveJSProperty('naturalWidth', 20);
  expect((await request.get(before)).headers()['cache-control']).toContain('no-cache');
});

test('a signed link from a page is good at its route, and saves under its name', async ({ page, folder, request }) => {
  await visit(page, `/app/en/resources?folder=${folder.id}`);
  const link = page.getByRole('link', { name: 'Signed' });
  const href = (await link.getAttribute('href'))!;
  expect(href).toMatch(/^\/app\/api\/resources\/signed\//);
  expect((await request.get(href)).headers()['cache-control']).toMatch(/^private, max-age=3\d{3}, immutable/);
  expect((await request.get(href.replace('note=a', 'note=b'))).status()).toBe(403);

  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  // The browser itself replaces quotes.
  expect(download.suggestedFilename()).toMatch(/^報告 .é. \(1\)'s\.pdf$/);
});

test("an uploaded document is saved, and even when shown it cannot run on the site's origin", async ({
  page,
  folder,
  allowedErrors,
}) => {
  allowedErrors.push(/sandboxed/);
  await writeFile(folder.path('files/page.html'), SCRIPT);
  for (const name of ['picture.svg', 'page.html']) {
    const url = `${folder.api}/files/${name}`;
    await Promise.all([page.waitForEvent('download'), expect(page.goto(url)).rejects.toThrow(/Download|ERR_ABORTED/)]);

    await page.route(url, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, headers: { ...response.headers(), 'content-disposition': 'inline' } });
    });
    await page.goto(url);
    expect(await page.evaluate(() => window.origin)).toBe('null');
  }
  await visit(page, `/app/en/resources?folder=${folder.id}`);
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
});

test('cancelling a slow upload leaves nothing on the server, and a retry sends all', async ({
  page,
  folder,
  context,
}) => {
  await writeFile(folder.path('large.bin'), '');
  await truncate(folder.path('large.bin'), 16 * 1024 * 1024);
  await visit(page, `/app/en/resources?folder=${folder.id}`);
  const session = await context.newCDPSession(page);
  const limitTo = (uploadThroughput: number) =>
    session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await session.send('Network.enable');
  await limitTo(150_000);

  await page.getByLabel('Choose a file').setInputFiles(folder.path('large.bin'));
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await expect(page.getByRole('listitem')).toContainText(/ of 16 MB/);
  await page.getByRole('button', { name: 'Cancel large.bin' }).click();
  await expect(page.getByRole('status')).toHaveText('large.bin: Cancelled');
  await expect.poll(() => folder.list('spool')).toEqual([]);
  expect(await folder.list('files')).toEqual(['picture.svg']);

  await limitTo(-1);
  await page.getByRole('button', { name: 'Retry large.bin' }).click();
  await expect(page.getByRole('status')).toHaveText('large.bin: Uploaded · 16 MB');
  expect(await folder.list('files')).toContain('large.bin');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test("the upload is a plain form that tells its outcome in the page's language", async ({ page, folder }) => {
    await page.goto(`/app/nl-BE/resources?folder=${folder.id}`);
    const notice = page.locator('.Wt-fileupload-notice:visible');
    await expect(notice).toHaveCount(0);
    await expect(page.getByRole('button', { name: 'Uploaden' })).toBeVisible();

    await page.getByLabel('Kies een bestand').setInputFiles(fileOf('a.txt', 'plain'));
    await page.getByRole('button', { name: 'Uploaden' }).click();
    await expect(notice).toHaveText('Geüpload');
    expect(page.url()).toContain(`/app/nl-BE/resources?folder=${folder.id}#`);
    expect(await readFile(folder.path('files/a.txt'), 'utf8')).toBe('plain');

    await writeFile(folder.path('large.bin'), '');
    await truncate(folder.path('large.bin'), 30 * 1024 * 1024);
    await page.getByLabel('Kies een bestand').setInputFiles(folder.path('large.bin'));
    await page.getByRole('button', { name: 'Uploaden' }).click();
    await expect(notice).toHaveText('Het bestand is groter dan 20 MB.');
    expect(await folder.list('spool')).toEqual([]);
  });
});
