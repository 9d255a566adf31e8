import { expectAccessibleWhenOpen, expectInsideWindow, partsOf, press } from '../support/overlays';
import { expect, test, visit } from '../support/test';

for (const [name, keys] of Object.entries({ button: ['ArrowDown', 'ArrowDown', 'Enter'], checkable: ['Space'] })) {
  test(`${name} is accessible while open`, ({ page }) =>
    expectAccessibleWhenOpen(page, `/popup-menus/${name}`, async () => {
      await page.locator('[data-demo]').getByRole('button').press('Enter');
      await page.getByRole('menu').waitFor();
      await press(page, ...keys);
    }));
}

test('a context menu leads to a dialog, by mouse and by keyboard', async ({ page }) => {
  const { button, item } = partsOf(page);
  await visit(page, '/en/gallery/popup-menus/context-menu');
  await button('minutes.pdf').click({ button: 'right' });
  await item('Delete').click();
  await expect(page.getByRole('alertdialog')).toContainText('Remove minutes.pdf');
  await button('Yes').click();

  await button('rainfall.csv').press('Shift+F10');
  await press(page, 'ArrowDown', 'Enter');
  await expect(button('Yes')).toBeFocused();
  await press(page, 'Escape');
  await expect(button('rainfall.csv')).toBeFocused();
  await press(page, 'Shift+F10', 'Enter');
  await expect(page.locator('[data-demo] li')).toHaveText(['rainfall.csv', 'budget.xlsx', 'roadmap.svg']);
});

test('checkable items keep the menu open, and are remembered', async ({ page }) => {
  const { button, menu } = partsOf(page);
  await visit(page, '/en/gallery/popup-menus/checkable');
  await button('Format').click();
  for (const name of ['Bold', 'Underlined', '28', 'Bold']) await menu().getByText(name).click();
  await press(page, 'Escape');
  await expect(page.getByText('Warp and weft', { exact: true })).toHaveCSS('font-size', '28px');
  await button('Format').click();
  await expect(page.getByRole('menuitemcheckbox', { checked: true })).toHaveText('Underlined');
  await expect(page.getByRole('menuitemradio', { checked: true })).toHaveText('28');
});

test('a menu at the corner of the window scrolls, and exec gives the item’s data', async ({ page }) => {
  const { button, item, menu } = partsOf(page);
  await visit(page, '/en/gallery/popup-menus/placement');
  await button('In the corner').click();
  await expectInsideWindow(menu());
  await item('Item 33').click();
  await expect(page.locator('output')).toHaveText('Chosen: 33');
});
