import { expect, test, visit } from '../../support/test';

test('a browser with other Intl data shows and reads the names that the server wrote', async ({ page }) => {
  await page.addInitScript(() => {
    const { DateTimeFormat, NumberFormat } = Intl;
    Object.assign(Intl, {
      DateTimeFormat: new Proxy(DateTimeFormat, { construct: (_, [, options]) => new DateTimeFormat('fi', options) }),
      NumberFormat: new Proxy(NumberFormat, { construct: (_, [, options]) => new NumberFormat('en', options) }),
    });
  });
  await visit(page, '/app/fr/values/names');
  await expect(page.getByTestId('text')).toHaveText('vendredi 1 mars 2024');
  await page.getByRole('button').click();
  await expect(page.getByTestId('text')).toHaveText('lundi 1 avril 2024');
  await expect(page.getByTestId('parsed')).toHaveText('2024-04-01');
  await expect(page.getByTestId('english')).toHaveText('2024-03-01');
  await expect(page.getByTestId('number')).toHaveText('1.5');
});

test('requests in different languages at once each get their own month names', async ({ request }) => {
  const wanted = { fr: 'vendredi 1 mars 2024', pl: 'piątek 1 marca 2024', 'nl-BE': 'vrijdag 1 maart 2024' };
  const asked = [...Array(4)].flatMap(() => Object.entries(wanted));
  await Promise.all(
    asked.map(async ([locale, text]) =>
      expect(await (await request.get(`/app/${locale}/values/names`)).text()).toContain(text),
    ),
  );
});

test('the server renders an instant in its zone, and learns the visitor’s', async ({ page, context }) => {
  const html = await (await visit(page, '/app/en/values/zone')).text();
  expect(html).toContain('>2024-03-10 03:00</time>');
  expect(html).toContain('>unknown<');
  await expect(page.locator('time')).toHaveText('2024-03-09 19:00');
  await expect(page.getByTestId('zone')).toHaveText('America/Los_Angeles');
  expect((await context.cookies()).find(({ name }) => name === 'weft-time-zone')?.path).toBe('/app');
});
