import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, expectAccessible, test, visit } from '../support/test';

const dataRows = (page) =>
  page
    .getByRole('grid')
    .getByRole('row')
    .filter({ has: page.getByRole('gridcell') });

test('the whole thread: menu, table, popup menu, dialog, downloads and languages', async ({ page, request }) => {
  const navigation = page.getByRole('navigation', { name: 'Main navigation' });
  const weatherItem = navigation.getByRole('link', { name: 'Weather example' });

  await test.step('the menu is bound to the path, and follows Back and Forward', async () => {
    await visit(page, '/en/gallery');
    await expect(weatherItem).toHaveAttribute('href', '/en/weather');
    await weatherItem.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Seattle weather');
    await expect(weatherItem).toHaveAttribute('aria-current', 'page');
    await page.goBack();
    await expect(navigation.locator('[aria-current=page]')).toHaveText('Gallery');
    await page.goForward();
    await expect(weatherItem).toHaveAttribute('aria-current', 'page');
  });

  await expect(page.getByText('Warmest day').locator('..')).toHaveText(/35\.6 °C\s*11 August 2014/);

  await test.step('the table sorts, and the address keeps the sort', async () => {
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '1462');
    await expect(dataRows(page).first()).toContainText('1 Jan 2012');
    const header = page.getByRole('columnheader', { name: 'High (°C)' });
    await header.getByRole('link').click();
    await expect(header).toHaveAttribute('aria-sort', 'ascending');
    await header.getByRole('link').click();
    await expect(page).toHaveURL(/sort=-high/);
    await expect(dataRows(page).first()).toContainText('11 Aug 2014');
  });

  await test.step("a row's popup menu opens that day in a dialog", async () => {
    await dataRows(page).nth(1).getByRole('gridcell').nth(2).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Show this day' }).click();
    const dialog = page.getByRole('dialog', { name: 'Sunday 19 July 2015' });
    await expect(dialog.getByRole('definition')).toHaveText(['35.0', '17.2', '0.0', '3.3']);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();

    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Shift+F10');
    await expect(page.getByRole('menuitem', { name: 'Show this day' })).toBeFocused();
    await page.keyboard.press('Enter');
    await page.getByRole('dialog', { name: 'Monday 11 August 2014' }).getByRole('button', { name: 'Close' }).click();
  });

  await test.step('route handlers serve the file and the plot', async () => {
    const download = async (name) => request.get(await page.getByRole('link', { name }).getAttribute('href'));
    const csv = await download('Data as CSV');
    expect(csv.headers()['content-disposition']).toContain('seattle-weather.csv');
    expect(await csv.body()).toEqual(readFileSync('app/_data/seattle-weather.csv'));

    const svg = await download('Plot as SVG');
    expect(svg.headers()['content-type']).toContain('image/svg+xml');
    expect(await svg.text()).toMatch(/Daily temperature in Seattle.*2014/s);

    const png = sharp(await (await download('Plot as PNG')).body());
    expect(await png.metadata()).toMatchObject({ format: 'png', width: 1920, height: 840 });
    expect((await png.stats()).channels[0].stdev).toBeGreaterThan(20);
  });

  await test.step('the same view in Dutch', async () => {
    await page.getByRole('link', { name: /Nederlands/ }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Het weer in Seattle');
    await expect(dataRows(page).first()).toContainText(/11 aug\.? 2014.*35,6.*Regen/);
  });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the first rows are in the HTML, and links page and sort them', async ({ page }) => {
    await page.goto('/en/weather');
    await expect(dataRows(page)).toHaveCount(50);
    await page.getByRole('link', { name: 'Next' }).click();
    await expect(dataRows(page).first()).toContainText('20 Feb 2012');
    await page.getByRole('link', { name: 'Last' }).click();
    await expect(dataRows(page).last()).toContainText('31 Dec 2015');
    await page
      .getByRole('columnheader', { name: 'Low (°C)' })
      .getByRole('link', { name: 'Low (°C)', exact: true })
      .click();
    await expect(page).toHaveURL(/sort=low/);
    await expect(dataRows(page).first()).toContainText('7 Dec 2013');
  });
});
