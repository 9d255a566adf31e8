import type { Page } from '@playwright/test';
import { expect, expectAccessible, hydrated, test, visit } from '../support/test';

const url = (name: string, locale = 'en') => `/${locale}/gallery/charts/${name}`;
const picture = (page: Page) => page.getByRole('application').first();
const tooltip = (page: Page) => page.locator('.Wt-chart-tooltip');
const button = (page: Page, name: string) => page.locator('.Wt-chart').first().getByRole('button', { name });
const xLabels = (page: Page) => picture(page).locator('.Wt-chart-tick[text-anchor=middle]');

/** The place on the screen at fractions of the first plot. */
async function placeAt(page: Page, x: number, y: number): Promise<[number, number]> {
  // Until the browser has measured the room, the server's labels for all widths are there.
  await expect(page.locator('[data-widths]')).toHaveCount(0);
  const box = (await page.locator('.Wt-chart-plot').first().boundingBox())!;
  return [box.x + x * box.width, box.y + y * box.height];
}

async function drag(page: Page, from: number, to: number) {
  await page.mouse.move(...(await placeAt(page, from, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await placeAt(page, to, 0.5)), { steps: 3 });
  await page.mouse.up();
}

/** Each visible label and each chart's marks, with its box. */
function geometry(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('.Wt-chart-frame text, .Wt-chart-plot, .Wt-chart-marks > g, .Wt-chart-entry')]
      .map((element) => ({
        text: element.matches('text') ? element.textContent : '',
        ...element.getBoundingClientRect().toJSON(),
      }))
      .filter(({ width }) => width > 0)
      .map(({ text, left, top, right, bottom }) => ({ text, box: [left, top, right, bottom] }))
      .sort(
        (a, b) => a.text.localeCompare(b.text) || Math.round(a.box[1] - b.box[1]) || Math.round(a.box[0] - b.box[0]),
      ),
  );
}

for (const [name, locale, width] of [
  ['lines', 'en', 1280],
  ['lines', 'ar', 360],
  ['two-axes', 'nl', 360],
  ['bars', 'en', 700],
  ['scatter', 'ar', 900],
  ['pie', 'en', 360],
  ['live', 'nl', 500],
] as const) {
  test(`${name} in ${locale} at ${width} px is whole before scripts run, and nothing moves after`, async ({ page }) => {
    let releaseScripts;
    const released = new Promise((resolve) => (releaseScripts = resolve));
    await page.setViewportSize({ width, height: 800 });
    await page.route('**/*.js', async (route) => {
      await released;
      await route.continue();
    });
    await page.goto(url(name, locale), { waitUntil: 'commit' });
    await page.locator('a[rel=prev], a[rel=next]').first().waitFor();
    await expect(page.locator('.Wt-chart-plot').first()).toHaveCSS('position', 'absolute');
    await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
    const before = await geometry(page);
    const labels = before.filter(({ text }) => text);
    expect(labels.length).toBeGreaterThan(5);
    const collide = ({ box: a }, { box: b }) =>
      a !== b && a[0] < b[2] && b[0] < a[2] && a[1] + 2 < b[3] && b[1] + 2 < a[3];
    expect(labels.filter((label) => labels.some((other) => collide(label, other)))).toEqual([]);

    releaseScripts();
    await hydrated(page);
    await expect(page.locator('[data-widths]')).toHaveCount(0);
    const after = await geometry(page);
    expect(after.map(({ text }) => text)).toEqual(before.map(({ text }) => text));
    // A marker that is a polygon is stretched with the server's marks, by a few pixels at most.
    const moved = after.filter(({ text, box }, index) =>
      box.some((side, at) => Math.abs(side - before[index].box[at]) > (text ? 0.5 : 4)),
    );
    expect(moved).toEqual([]);
  });
}

test('the mouse reads values, zooms, pans and hides a series', async ({ page }) => {
  await visit(page, url('lines'));
  await expect(xLabels(page).first()).toHaveText('2012');
  await page.mouse.move(...(await placeAt(page, -0.002, 0.5)));
  await expect(tooltip(page)).toHaveText(/^Jan 1, 2012Low5\s°CHigh12.8\s°C$/);

  await drag(page, 0.3, 0.45);
  await expect(xLabels(page)).toHaveText(['Apr 2013', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct']);
  await drag(page, 0.9, 0.1);
  await expect(xLabels(page)).toContainText(['Dec', '2014', 'Feb']);
  await page.mouse.dblclick(...(await placeAt(page, 0.5, 0.5)));
  await expect(xLabels(page).first()).toHaveText('2012');

  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -300);
  await page.keyboard.up('Control');
  await expect(xLabels(page).first()).not.toHaveText('2012');
  await button(page, 'Show all').click();
  await expect(button(page, 'Show all')).toBeDisabled();

  await button(page, 'High').click();
  await expect(button(page, 'High')).toHaveAttribute('aria-pressed', 'false');
  await expect(picture(page).locator('.Wt-chart-tick[text-anchor=end]').last()).toHaveText('20');
  await button(page, 'Low').click();
  await expect(picture(page).getByText('No data')).toBeVisible();

  await page.mouse.move(...(await placeAt(page, 0.5, 0.5)));
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('the keyboard reaches every value, and the chart has a summary and a table', async ({ page }) => {
  await visit(page, url('lines'));
  await expect(picture(page)).toHaveAccessibleName('Daily temperature in Seattle');
  await expect(picture(page)).toHaveAccessibleDescription(
    /From Jan 1, 2012 to Dec 31, 2015.*High: lowest -1.6\s°C \(Feb 6, 2014\), highest 35.6\s°C \(Aug 11, 2014\)/,
  );
  await placeAt(page, 0, 0);
  await button(page, 'Data table').focus();
  const spoken = picture(page).locator('[aria-live]');
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(spoken).toHaveText(/^Jan 2, 2012; High: 10.6\s°C; Low: 2.8\s°C$/);
  await expectAccessible(page);

  for (const key of ['+', '+', '+', 'End']) await page.keyboard.press(key);
  await expect(spoken).toHaveText(/^Dec 31, 2015/);
  await expect(xLabels(page).last()).toHaveText('Dec 21');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(xLabels(page).last()).toHaveText('Nov 9');

  await button(page, 'Data table').press('Enter');
  await expect(page.getByRole('columnheader')).toHaveText(['Date', 'Low', 'High']);
  await expect(page.getByRole('rowheader').first()).toHaveText('May 17, 2015');
  await expectAccessible(page);
  await button(page, 'Data table').press('Enter');
  await picture(page).press('Escape');
  await expect(xLabels(page).first()).toHaveText('2012');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('a tap shows a tooltip inside the chart, and two fingers zoom', async ({ page, context }) => {
    await visit(page, url('lines', 'ar'));
    await picture(page).scrollIntoViewIfNeeded();
    await page.touchscreen.tap(...(await placeAt(page, 0.45, 0.5)));
    const [inner, outer] = [(await tooltip(page).boundingBox())!, (await picture(page).boundingBox())!];
    expect(inner.x).toBeGreaterThanOrEqual(outer.x);
    expect(inner.x + inner.width).toBeLessThanOrEqual(outer.x + outer.width + 0.5);

    const session = await context.newCDPSession(page);
    for (const [type, fractions] of [
      ['touchStart', [0.45, 0.55]],
      ['touchMove', [0.3, 0.7]],
      ['touchMove', [0.1, 0.9]],
      ['touchEnd', []],
    ] as const) {
      const places = await Promise.all(fractions.map((fraction) => placeAt(page, fraction, 0.5)));
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: places.map(([x, y], id) => ({ x, y, id })) });
    }
    await expect(xLabels(page)).not.toContainText(['2013']);
    await expect(xLabels(page)).toContainText(['2014']);
  });
});

test('a chart in an island follows its model, and an emptied cell leaves a gap', async ({ page }) => {
  await visit(page, url('live'));
  await page.getByRole('button', { name: 'Add a row' }).click();
  await page.getByRole('button', { name: 'Remove the first row' }).click();
  await expect(picture(page)).toHaveAccessibleDescription(/^From 1 to 24\./);

  const strokes = () =>
    page
      .locator('.Wt-chart-marks path')
      .first()
      .evaluate((path) => path.getAttribute('d')!.match(/m/gi)!.length);
  expect(await strokes()).toBe(1);
  await page.mouse.click(...(await placeAt(page, 4 / 23, 0)));
  await expect.poll(strokes).toBe(2);
  // With A empty there, the pointer is on B; an arrow goes back to A.
  for (const key of ['Home', 'ArrowUp', 'PageDown', 'Enter']) await page.keyboard.press(key);
  await expect.poll(strokes).toBe(3);
});

test('a pie shares out the slices that are on', async ({ page }) => {
  await visit(page, url('pie'));
  await page.mouse.move(...(await placeAt(page, 0.6, 0.7)));
  await expect(tooltip(page)).toHaveText(/^Fossil fuels87%35,361\sGWh$/);
  await button(page, 'Fossil fuels').click();
  await expect(picture(page).locator('text')).toHaveText(['73%', '27%']);
});

test('a million points zoom down to a spike of one', async ({ page }) => {
  await visit(page, url('million'));
  await expect(picture(page)).toHaveAccessibleDescription(/lowest -52 \(500,001\), highest 58 \(212,345\)/);
  await placeAt(page, 0, 0);
  for (let step = 0; step < 16; step++) await picture(page).press('+');
  await page.mouse.move(...(await placeAt(page, 0.53, 0.5)));
  await expect(tooltip(page)).toHaveText('500,001Signal-52');
});

test('the route gives the chart as SVG, PNG and PDF', async ({ request }) => {
  const get = async (file: string) => (await request.get(`/api/gallery/charts/${file}`)).body();
  expect(String(await get('electricity.svg?locale=nl'))).toContain('>Kernenergie<');
  expect(String((await get('electricity.png')).subarray(1, 4))).toBe('PNG');
  expect(String((await get('electricity.pdf')).subarray(0, 4))).toBe('%PDF');
});
