import { test } from '../support/test';
import { cell, columnMenu, header, sortBy, visitView } from '../support/views';
const shot = (page, n) => page.locator('[data-demo]').screenshot({ path: `screenshots/v-${n}.png` });
test('look', async ({ page, browser, baseURL }) => {
  await page.setViewportSize({ width: 1280, height: 1000 });
  await visitView(page, '/en/gallery/views/table?sort=state,-latitude&latitude.atLeast=30');
  await cell(page, 2, 1).click(); await cell(page, 4, 1).click({ modifiers: ['Shift'] });
  await header(page, 'City').getByRole('button').click(); await page.getByRole('menu').waitFor(); await page.waitForTimeout(300);
  await shot(page, 'a'); await page.keyboard.press('Escape');
  await page.emulateMedia({ colorScheme: 'dark' });
  await columnMenu(page, 'Latitude', 'Filter'); await page.getByRole('dialog').waitFor(); await page.waitForTimeout(300); await shot(page, 'b');
  await page.emulateMedia({ colorScheme: 'light' });
  await visitView(page, '/ar/gallery/views/tree?toggle=0');
  await cell(page, 0).click(); await page.keyboard.press('ArrowLeft'); await page.waitForTimeout(600); await cell(page, 2).dblclick(); await page.waitForTimeout(600); await shot(page, 'c');
  await visitView(page, '/en/gallery/views/editing');
  await cell(page, 1, 1).dblclick(); await page.keyboard.type('000'); await page.waitForTimeout(500); await page.keyboard.press('Enter'); await cell(page, 4, 3).dblclick(); await page.waitForTimeout(300); await shot(page, 'd');
  for (const n of ['ten-million', 'delegates', 'shared', 'drag-and-drop']) { await visitView(page, '/en/gallery/views/' + n); await cell(page, 1, 0).first().click(); await shot(page, n); }
  await page.setViewportSize({ width: 360, height: 900 });
  await visitView(page, '/en/gallery/views/table?latitude.atLeast=30'); await shot(page, 'm');
  const c = await browser.newContext({ javaScriptEnabled: false, baseURL, viewport: { width: 1280, height: 1000 } }); const p = await c.newPage();
  await p.goto('/en/gallery/views/table?filter=latitude'); await shot(p, 'nojs');
});
