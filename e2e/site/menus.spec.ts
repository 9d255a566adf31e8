import { expect, expectAccessible, test, visit } from '../support/test';

const demoOf = (page) => page.locator('[data-demo]');
const link = (page, name) => demoOf(page).getByRole('link', { name, exact: true });
const current = (page) => demoOf(page).locator('.Wt-menu [aria-current]');
const summary = (page, text) => demoOf(page).locator('summary', { hasText: text });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test('a routed menu follows the keyboard, Back and Forward, and gives breadcrumbs and sitemap entries', async ({
  page,
  request,
}) => {
  await visit(page, '/en/gallery/menus/routed');
  await expect(link(page, 'Support')).toBeDisabled();
  await link(page, 'Getting started').first().focus();
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(page).toHaveURL('/en/gallery/menus/routed/guides/deploy');
  await expect(demoOf(page).locator('.Wt-breadcrumbs li')).toHaveText(['Handbook', 'Guides', 'Deployment']);
  await expect(demoOf(page).locator('.itemselected')).toHaveCount(2);

  await summary(page, 'API').click();
  await link(page, 'Version 1.2').click();
  await expect(demoOf(page).getByRole('heading')).toHaveText('Version 1.2');
  await page.goBack();
  await expect(current(page)).toHaveText('Deployment');
  await page.goForward();
  await expect(current(page)).toHaveText('Version 1.2');

  await visit(page, '/nl/gallery/menus/routed/guides/install');
  await expect(current(page)).toHaveText('Installatie');
  await expect(current(page)).toBeVisible();
  expect((await request.get('/en/gallery/menus/routed/demo.handbook.support')).status()).toBe(404);
  const sitemap = await (await request.get('/sitemap.xml')).text();
  expect(sitemap).toContain('/ar/gallery/menus/routed/api/item-models</loc>');
  expect(sitemap).toContain('/nl/gallery/menus/navigation-bar/products/stock</loc>');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

  test('submenus and the navigation bar open, and their links lead to the contents', async ({ page }) => {
    await page.goto('/en/gallery/menus/routed');
    await summary(page, 'API').click();
    await link(page, 'Item models').click();
    await expect(current(page)).toHaveText('Item models');

    await page.goto('/en/gallery/menus/navigation-bar');
    await expect(link(page, 'Orders')).toBeHidden();
    await demoOf(page).getByLabel('Menu', { exact: true }).click();
    await summary(page, 'Products').click();
    await link(page, 'Prices').click();
    await expect(demoOf(page).getByRole('heading')).toHaveText('Prices');
  });
});

test('two menus share a stack, whose contents load once and keep their state', async ({ page }) => {
  await visit(page, '/en/gallery/menus/stacked');
  await expect(demoOf(page).getByText('No alerts')).toBeAttached();
  await expect(demoOf(page).getByLabel('About you')).not.toBeAttached();
  await demoOf(page).getByLabel('Draft').fill('kept');

  const requests = [];
  page.on('request', (request) => request.resourceType() === 'script' && requests.push(request.url()));
  await link(page, 'Usage').click();
  await expect(demoOf(page).getByRole('progressbar')).toBeVisible();
  expect(requests).not.toEqual([]);

  await page.context().setOffline(true);
  await link(page, 'Alerts').click();
  await expect(current(page)).toHaveText('Alerts');
  await expect(demoOf(page).getByText('No alerts')).toBeVisible();
  await link(page, 'Usage').click();
  await expect(demoOf(page).getByRole('progressbar')).toBeVisible();
  await link(page, 'Notes').click();
  await expect(demoOf(page).getByRole('textbox')).toHaveValue('kept');
  await expect(page).toHaveURL('/en/gallery/menus/stacked');
});

test('items are hidden, closed and deselected, with the class names of Wt', async ({ page }) => {
  await visit(page, '/en/gallery/menus/items');
  const button = (name) => demoOf(page).getByRole('button', { name, exact: true });
  await expect(demoOf(page).locator('ul > li')).toHaveClass([
    'itemselected',
    'item',
    'item',
    'item',
    'Wt-separator',
    'Wt-sectheader',
    'citem',
    'citem',
  ]);
  await expect(current(page)).toHaveText('Inbox12');

  await link(page, 'Sent').click();
  await button('Hide Sent').click();
  await expect(current(page)).toHaveText('Bin');

  await button('Select Invoices').click();
  await expect(demoOf(page).locator('.citemselected')).toHaveText('Invoices');
  await button('Close Invoices').press('Enter');
  await expect(link(page, 'Travel')).toBeFocused();
  await expect(demoOf(page).getByRole('log')).toHaveText(
    'onItemSelected: sent onItemSelected: bin onItemSelected: invoices onItemClosed: invoices onItemSelected: travel',
  );
  await button('Close Travel').click();
  await expect(current(page)).toHaveText('Bin');
  await button('Select nothing').click();
  await expect(current(page)).toHaveCount(0);
});

test('tabs follow the WAI-ARIA pattern, and can be added and closed', async ({ page }) => {
  await visit(page, '/en/gallery/menus/tabs');
  const selected = page.getByRole('tab', { selected: true });
  await selected.focus();
  await press(page, 'ArrowRight');
  await expect(selected).toHaveText('Note 1');
  await press(page, 'Tab');
  await expect(page.getByRole('tabpanel', { name: 'Note 1' })).toBeFocused();
  await press(page, 'Tab', 'x', 'Shift+Tab', 'Shift+Tab', 'End', 'ArrowRight');
  await expect(selected).toHaveText('Overview');
  await press(page, 'ArrowLeft', 'Delete');
  await expect(selected).toHaveText('Note 1');
  await expect(selected).toBeFocused();
  await expect(page.getByRole('tabpanel').getByRole('textbox')).toHaveValue('x');

  await page.getByRole('button', { name: 'New note' }).click();
  await expect(selected).toHaveText('Note 2');
  await page.getByTitle('Close Note 1').click();
  await expect(page.getByRole('tab')).toHaveText(['Overview', 'History', 'Note 2']);
  await expect(selected).toHaveText('Note 2');

  await visit(page, '/ar/gallery/menus/tabs');
  await selected.press('ArrowLeft');
  await expect(selected).toHaveText('ملاحظة 1');
});

test('a drop-down of the navigation bar opens and closes by keyboard and mouse', async ({ page }) => {
  await visit(page, '/en/gallery/menus/navigation-bar');
  await link(page, 'Orders').focus();
  await press(page, 'ArrowRight', 'ArrowDown');
  await expect(link(page, 'Stock')).toBeFocused();
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
  await press(page, 'Escape');
  await expect(summary(page, 'Products')).toBeFocused();
  await expect(link(page, 'Stock')).toBeHidden();

  await press(page, 'Enter', 'Tab', 'ArrowDown', 'Enter');
  await expect(page).toHaveURL('/en/gallery/menus/navigation-bar/products/prices');
  await expect(demoOf(page).getByRole('heading')).toHaveText('Prices');
  await expect(link(page, 'Stock')).toBeHidden();

  await summary(page, 'Products').click();
  await expect(link(page, 'Stock')).toBeVisible();
  await page.getByRole('heading', { level: 1 }).click();
  await expect(link(page, 'Stock')).toBeHidden();
});

test('a narrow navigation bar folds, and closes on Escape and on a choice', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, '/en/gallery/menus/navigation-bar');
  const toggle = demoOf(page).getByLabel('Menu', { exact: true });
  await toggle.press('Enter');
  await press(page, 'Tab', 'ArrowDown', 'Enter');
  await expect(link(page, 'Stock')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Escape');
  await expect(toggle).toBeFocused();
  await expect(link(page, 'Orders')).toBeHidden();

  await toggle.click();
  await link(page, 'Settings').click();
  await expect(demoOf(page).getByRole('heading')).toHaveText('Settings');
  await expect(link(page, 'Orders')).toBeHidden();
});
