import { readFile } from 'node:fs/promises';
import { readPdf } from '../../lib/paint/testing/read-pdf';
import { expect, test, visit } from '../support/test';

test('text wraps and is cut as its box narrows', async ({ page }) => {
  await visit(page, '/en/gallery/painting/text');
  const lines = page.locator('.Wt-painted text');
  await expect(lines.first()).toHaveText('A heading is cut to fit');
  const before = await lines.count();
  await page.getByRole('slider').press('Home');
  await expect(lines.first()).toHaveText(/^A heading.*…$/);
  expect(await lines.count()).toBeGreaterThan(before);
});

test('the canvas takes over from the SVG, and follows its slider', async ({ page }) => {
  const response = await visit(page, '/en/gallery/painting/canvas');
  expect(await response.text()).toContain('<radialGradient');
  await expect(page.locator('.Wt-painted svg')).toHaveCount(0);
  const pixels = () => page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await pixels();
  await page.getByRole('slider').press('End');
  await expect.poll(pixels).not.toBe(before);
});

test('an area is chosen by pointer and by key, also right to left', async ({ page }) => {
  await visit(page, '/ar/gallery/painting/areas');
  const label = (await page.locator('.Wt-painted text', { hasText: 'C1' }).boundingBox())!;
  await page.mouse.click(label.x + label.width / 2, label.y + label.height / 2);
  await expect(page.locator('output')).toContainText('C1');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'C2' })).toHaveAttribute('aria-pressed', 'true');
});

test('the ticket downloads in every format, and the PDF has its text', async ({ page, request }) => {
  await visit(page, '/en/gallery/painting/files');
  const types = [];
  for (const link of await page.locator('[data-demo] a').all()) {
    types.push((await request.get((await link.getAttribute('href'))!)).headers()['content-type']?.split(';')[0]);
  }
  expect(types).toEqual(['image/svg+xml', 'application/pdf', 'image/png', 'image/jpeg', 'image/webp', 'image/gif']);
  const download = page.waitForEvent('download');
  await page.locator('[data-demo]').getByRole('link', { name: 'PDF' }).click();
  expect((await readPdf(await readFile(await (await download).path())))[0]!.text).toContain('Łódź → Αθήνα → Київ');
});
