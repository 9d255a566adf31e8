import type { Locator } from '@playwright/test';
import { expect, test, visit } from '../support/test';

const firstCells = (view: Locator) => view.getByRole('row').locator('[aria-colindex="1"]:not([role="columnheader"])');

test('a table follows the signals of a custom model', async ({ page }) => {
  await visit(page, '/en/gallery/models/custom-model');
  const table = page.getByRole('grid');
  await expect(table).toContainText('241,604.56');
  await page.getByRole('slider').fill('2');
  await expect(firstCells(table)).toHaveText(['1', '2']);
  await expect(table).toContainText('127,450.98');
});

test('a proxy follows its filter and an edit of its source', async ({ page }) => {
  await visit(page, '/en/gallery/models/proxy');
  const [source, proxy] = await page.getByRole('treegrid').all();
  await page.getByRole('slider').fill('2500');
  await expect(firstCells(proxy)).toHaveText(['Jupiter', 'Ganymede', 'Saturn', 'Titan']);
  await source.getByRole('gridcell', { name: '1,822' }).dblclick();
  await source.getByRole('textbox').fill('2900');
  await page.keyboard.press('Enter');
  await expect(firstCells(proxy)).toHaveText(['Jupiter', 'Io', 'Ganymede', 'Saturn', 'Titan']);
});

test('two boxes share a choice, which stays on its row', async ({ page }) => {
  await visit(page, '/en/gallery/models/choice-boxes');
  const [combo, list] = [
    page.getByLabel('Combo box', { exact: true }),
    page.getByLabel('Selection box', { exact: true }),
  ];
  await expect(combo).toHaveValue('Indigo');
  await list.focus();
  await page.keyboard.press('ArrowDown');
  await expect(combo).toHaveValue('Madder');
  await page.getByRole('button', { name: 'Add a row' }).click();
  await page.getByRole('button', { name: 'Sort', exact: true }).click();
  await expect(list.getByRole('option')).toHaveText([
    'Cochineal',
    'Colour 7',
    'Indigo',
    'Madder',
    'Ochre',
    'Saffron',
    'Woad',
  ]);
  await expect(list).toHaveValue('Madder');
  await combo.selectOption('Woad');
  await expect(list).toHaveValue('Woad');
  await page.getByRole('button', { name: 'Remove the choice' }).click();
  await expect(combo).toHaveValue('');
  await expect(list).toHaveValue('');
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('a form sends the values of its boxes, whatever the language of their labels', async ({ page }) => {
      await (javaScriptEnabled
        ? visit(page, '/nl/gallery/models/choices-in-forms')
        : page.goto('/nl/gallery/models/choices-in-forms'));
      const moon = page.getByRole('combobox', { name: 'Bestemming' });
      await expect(moon.locator('optgroup[label="Saturn"] > option')).toHaveText(['Enceladus', 'Rhea', 'Titan']);
      await page.getByRole('button', { name: 'Missie plannen' }).click();
      await expect(moon).toBeFocused();
      await moon.selectOption('Titan');
      await page.getByRole('option', { name: 'Radar' }).click({ modifiers: ['Control'] });
      await page.getByRole('button', { name: 'Missie plannen' }).click();
      await expect(page.getByText('De server ontving: Titan, CAM, RAD.')).toBeVisible();
    });
  });
}
