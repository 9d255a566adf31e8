import {
  dragBy,
  expectAccessibleWhenOpen,
  expectNoOverlay,
  isOnTop,
  partsOf,
  press,
  restingBox,
} from '../support/overlays';
import { expect, test, visit } from '../support/test';

const demoButton = (page, position = 0) => page.locator('[data-demo]').getByRole('button').nth(position);

const OPEN_STATES = {
  layout: (page) => demoButton(page).click(),
  'message-box': (page) => demoButton(page, 2).click(),
  'non-modal': (page) =>
    demoButton(page)
      .click()
      .then(() => demoButton(page, 1).click()),
  async form(page) {
    await demoButton(page).click();
    await page.locator('[name=name]').fill('Weft');
    await press(page, 'Enter');
    await page.locator('[aria-invalid=true]').waitFor();
  },
};

for (const [name, open] of Object.entries(OPEN_STATES)) {
  test(`${name} is accessible while open`, ({ page }) =>
    expectAccessibleWhenOpen(page, `/dialogs/${name}`, () => open(page)));
}

test('dialogs.exec gives the result, and its dialog has the caller’s messages', async ({ page }) => {
  const { button, dialog, field } = partsOf(page);
  await visit(page, '/nl/gallery/dialogs/exec');
  for (const [name, key] of [
    ['a.csv', 'Enter'],
    ['b.csv', 'Escape'],
  ]) {
    await button('Hernoemen').click();
    await expect(dialog('Bestand hernoemen')).toBeVisible();
    await field('Bestandsnaam').fill(name);
    await press(page, key);
    await expectNoOverlay(page);
    await expect(page.locator('output')).toHaveText('a.csv');
  }
});

test('a message box answers with its button, by mouse, Return and Escape', async ({ page }) => {
  const { button } = partsOf(page);
  await visit(page, '/en/gallery/dialogs/message-box');
  for (const [opener, key, answer] of [
    ['Information', 'Escape', 'ok'],
    ['Question', 'Escape', 'cancel'],
    ['Question', 'Enter', 'yes'],
    ['Warning', 'Enter', 'no'],
  ]) {
    await button(opener).click();
    await press(page, key);
    await expect(page.locator('output')).toHaveText(`Answer: ${answer}`);
  }
  await button('Error').click();
  await press(page, 'Escape');
  await expect(page.getByRole('alertdialog', { name: 'The upload failed' })).toHaveAccessibleDescription(
    /connection was lost/,
  );
  await button('Ignore').click();
  await expect(page.locator('output')).toHaveText('Answer: ignore');
});

test('a form shows the server’s errors, keeps what was typed, and closes on success', async ({
  page,
  context,
  allowedErrors,
}) => {
  const { button, dialog } = partsOf(page);
  const [name, notes] = [page.locator('[name=name]'), page.locator('[name=notes]')];
  await visit(page, '/en/gallery/dialogs/form');
  await button('New project').click();
  await button('Create').click();
  await expect(name).toHaveAttribute('aria-invalid', 'true');
  await name.fill('Weft');
  await notes.fill('Two\nlines');
  await button('Create').click();
  await expect(name).toHaveAccessibleDescription(/already a project/);
  await expect(name).toBeFocused();
  await expect(name).toHaveValue('Weft');

  allowedErrors.push(/Failed to fetch|ERR_INTERNET_DISCONNECTED/);
  await context.setOffline(true);
  await name.fill('Warp');
  await press(page, 'Enter');
  await expect(dialog().getByRole('alert').last()).not.toBeEmpty();
  await expect(notes).toHaveValue('Two\nlines');
  await context.setOffline(false);
  await name.press('Enter');
  await expectNoOverlay(page);
  await expect(button('New project')).toBeFocused();

  // Leaving a field may show its error, which must not move the button from under the pointer.
  await button('New project').click();
  await name.fill('x'.repeat(41));
  await button('Cancel').click({ position: { x: 10, y: 3 }, delay: 50 });
  await expectNoOverlay(page);
});

test('a calendar works inside a modal dialog, and each Escape closes one layer', async ({ page }) => {
  const { button, dialog } = partsOf(page);
  const [start, calendar] = [page.locator('[name=start]'), page.getByRole('grid')];
  await visit(page, '/en/gallery/dialogs/form');
  await button('New project').click();
  await start.fill('2024-03-10');
  const opener = dialog('New project').locator('[aria-haspopup]');
  await opener.click();
  await expect(calendar.getByText('10', { exact: true })).toBeFocused();
  expect(await isOnTop(calendar.getByText('20', { exact: true }))).toBe(true);
  await press(page, 'ArrowRight', 'Enter');
  await expect(start).toHaveValue('2024-03-11');
  await opener.click();
  await calendar.waitFor();
  await press(page, 'Escape');
  await expect(calendar).toHaveCount(0);
  await expect(dialog('New project')).toBeVisible();
  await press(page, 'Escape');
  await expectNoOverlay(page);
});

test('a dialog in the URL of a prerendered page survives a reload, and Back closes it', async ({ page }) => {
  const { dialog } = partsOf(page);
  await visit(page, '/en/gallery/dialogs/url');
  await page.getByRole('link', { name: 'Cumulus' }).click();
  await expect(page).toHaveURL(/\?cloud=cumulus$/);
  await page.reload();
  await expect(dialog()).toHaveAccessibleName('Cumulus');
  await page.goBack();
  await expect(page).toHaveURL(/url$/);
  await expectNoOverlay(page);
});

test('a layout follows the size grip', async ({ page }) => {
  const { button, dialog } = partsOf(page);
  await visit(page, '/en/gallery/dialogs/layout');
  await button('Open the dialog').click();
  await restingBox(dialog());
  const centre = dialog().getByText('The centre takes the rest');
  const before = await restingBox(centre);
  await dragBy(button('Resize with the arrow keys'), 100, 60);
  await expect
    .poll(() => restingBox(centre))
    .toMatchObject({ width: expect.closeTo(before.width + 100, 0), height: expect.closeTo(before.height + 60, 0) });
});
