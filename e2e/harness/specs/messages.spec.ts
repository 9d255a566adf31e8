import { expect, test, visit } from '../../support/test';

test('messages reach Server Components, islands and next-intl, with fallback by key', async ({ page }) => {
  await visit(page, '/app/nl-BE/messages');
  await expect(page.getByRole('heading')).toHaveText('Page A');
  await expect(page.locator('#dutch')).toHaveText('Alleen in het Nederlands');
  await expect(page.locator('#next-intl')).toHaveText("Use 'dd/MM'");
  await expect(page.getByRole('link', { name: '<i>' })).toHaveAttribute('href', '/app/en/messages/b');

  await visit(page, '/app/pl/messages');
  await expect(page.locator('#dutch')).toHaveText('??page-a.dutch??');
  await page.getByRole('button', { name: '4 pliki' }).click();
  await expect(page.getByRole('button')).toHaveText('5 plików');
});

test("a page carries neither another page's messages nor those that only its server part uses", async ({
  page,
  request,
}) => {
  const bodies = [];
  page.on('response', (response) => bodies.push(response.text().catch(() => '')));
  await visit(page, '/app/en/messages');
  const everything = (await Promise.all(bodies)).join();
  expect(everything).toContain('page-a.island.files');
  expect(everything).not.toContain('Only on page B');
  expect(everything).not.toContain('page-a.title');
  expect(await (await request.get('/app/en/messages/b')).text()).toContain('Only on page B');
});
