import type { Page } from '@playwright/test';
import { colorAt, readBitmap } from '../../../lib/paint/testing/bitmap';
import { expect, expectAccessible, test, visit } from '../../support/test';

const ADDRESS = '/app/en/paint/widget';
const THEMED = ['server', 'reference-svg', 'reference-canvas'];
const [LIGHT_ACCENT, DARK_ACCENT] = [
  [0x43, 0x40, 0xd4],
  [0x9b, 0x9d, 0xff],
];

const colorOf = async (page: Page, id: string) =>
  colorAt(await readBitmap(await page.locator(`#${id}`).screenshot()), 20, 20);

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every picture is in the HTML, text stays text, and areas link', async ({ page }) => {
    await page.goto(ADDRESS);
    for (const id of THEMED) expect(await colorOf(page, id), id).toEqual(LIGHT_ACCENT);
    await expect(page.locator('#server text').first()).toHaveText('</svg><script>alert(1)</script>');
    await expect(page.locator('#server text').last()).not.toContainText('??');
    await expect(page.locator('#server a')).toHaveCount(1);
    await page.getByRole('link', { name: 'Contract' }).click();
    await expect(page).toHaveURL(/\/app\/(en\/)?paint\/contract$/);
  });
});

test('SVG and canvas follow the theme, and no id is used twice', async ({ page }) => {
  await visit(page, ADDRESS);
  await expect(page.locator('#reference-canvas svg')).toHaveCount(0);
  for (const id of THEMED) expect(await colorOf(page, id), id).toEqual(LIGHT_ACCENT);
  const ids = await page.locator('svg [id]').evaluateAll((elements) => elements.map(({ id }) => id));
  expect(new Set(ids).size).toBe(4);
  await expectAccessible(page);

  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  for (const id of THEMED) expect(await colorOf(page, id), id).toEqual(DARK_ACCENT);
  await page.evaluate(() => (document.documentElement.dataset.theme = 'system'));
  expect(await colorOf(page, 'reference-canvas')).toEqual(LIGHT_ACCENT);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => colorOf(page, 'reference-canvas')).toEqual(DARK_ACCENT);
});

test('WSvgImage works in the browser, whole and as an update', async ({ page }) => {
  await visit(page, ADDRESS);
  await page.getByRole('button', { name: 'Paint here' }).click();
  const bitmap = await readBitmap(await page.locator('#updated svg').screenshot());
  expect([colorAt(bitmap, 25, 25), colorAt(bitmap, 75, 25)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('the canvas stays sharp and repaints, and areas scale with it and take keys', async ({ page }) => {
    await visit(page, ADDRESS);
    const canvas = page.locator('#buttons canvas');
    await expect(canvas).toHaveAttribute('width', '1200');
    await page.setViewportSize({ width: 300, height: 800 });
    await expect(canvas).toHaveAttribute('width', '600');
    await expect(canvas).toHaveAttribute('height', '100');

    await page.locator('#buttons').click({ position: { x: 275, y: 25 } });
    await page.locator('#buttons').click({ position: { x: 252, y: 2 } });
    await expect(page.locator('output')).toHaveText('disc,back');
    await page.getByRole('button', { name: 'Back' }).focus();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await page.keyboard.press('Enter');
    await expect(page.locator('output')).toHaveText('disc,back,back,disc,disc');
    await page.mouse.move(0, 0);
    expect(await colorOf(page, 'buttons')).toEqual([0, 255, 0]);

    await page.getByRole('link', { name: 'Contract' }).focus();
    await page.keyboard.press('Enter');
    await expect(page.locator('#shapes-canvas')).toBeVisible();
  });
});
