import { expect, test, visit } from '../../support/test';

test('a message is shown', async ({ page }) => {
  await visit(page, '/app/en/messages');
  await expect(page.getByRole('heading')).toHaveText('Page A');
});
