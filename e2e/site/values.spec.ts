import { expect, test, visit } from '../support/test';

const fact = (page, code) =>
  page
    .locator('[data-demo] dl > div')
    .filter({ has: page.getByText(code, { exact: true }) })
    .locator('dd');

test('an English date is read on a Dutch page, and shown in Dutch', async ({ page }) => {
  await visit(page, '/nl/gallery/values/dates');
  await expect(fact(page, 'date.addMonths(1)')).toHaveText('donderdag 29 februari 2024');
  const text = page.getByLabel('Datum, in het Engels');
  await text.fill('01 Mar 2024');
  await expect(fact(page, 'date')).toHaveText('vrijdag 1 maart 2024');
  await text.fill('30 Feb 2024');
  await expect(text).toHaveAttribute('aria-invalid', 'true');
});

test('a duration keeps its sign where a clock wraps', async ({ page }) => {
  await visit(page, '/en/gallery/values/times');
  await expect(fact(page, 'WTime: +HH:mm')).toHaveText('+25:00');
  await page.getByLabel('Minutes to add').fill('-1380');
  await expect(fact(page, 'WTime: +HH:mm')).toHaveText('-00:30');
  await expect(fact(page, 'QTime: HH:mm')).toHaveText('23:30');
});

test('the clock is the visitor’s and passes their midnight, while the server has its own day', async ({ page }) => {
  await page.clock.install({ time: '2024-03-10T07:00Z' });
  await visit(page, '/en/gallery/values/time-zones');
  await expect(fact(page, 'useBrowserTimeZone()')).toHaveText('America/Los_Angeles');
  await expect(fact(page, 'useCurrentDate()')).toHaveText('Saturday 9 March 2024');
  await expect(fact(page, 'WDate.currentServerDate(locale)')).toHaveText('Sunday 10 March 2024');
  await expect(page.locator('time')).toHaveText('Sun 10 Mar 2024 00:00 -0800');
  await page.clock.pauseAt('2024-03-10T07:59:59Z');
  await expect(fact(page, 'useCurrentTime()')).toHaveText('23:59:59');
  await page.clock.runFor(1000);
  await expect(fact(page, 'useCurrentTime()')).toHaveText('00:00:00');
  await expect(fact(page, 'useCurrentDate()')).toHaveText('Sunday 10 March 2024');
});

test('validators answer in the page’s language', async ({ page }) => {
  await visit(page, '/nl/gallery/values/validators');
  await expect(fact(page, 'WIntValidator')).toHaveText('Voer een getal van 1 tot en met 10 in');
  await page.getByLabel('Invoer').fill('0,25');
  await expect(fact(page, 'WDoubleValidator')).toHaveText('Voer een getal van minstens 0,5 in');
  await page.getByLabel('Invoer').fill('');
  await expect(fact(page, 'WValidator')).toHaveText('Dit veld is verplicht');
});

test('a matrix turns, and a colour is read', async ({ page }) => {
  await visit(page, '/en/gallery/values/matrices');
  await page.getByRole('slider').fill('90');
  await expect(page.locator('[data-demo] .font-mono')).toContainText('0.000.002.00-1.00');
  await visit(page, '/en/gallery/values/colors');
  await page.getByLabel('CSS colour').fill('teal');
  await expect(fact(page, 'red, green, blue, alpha')).toHaveText('0, 128, 128, 255');
});
