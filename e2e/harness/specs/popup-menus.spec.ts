import { expectInsideWindow, expectNoOverlay, partsOf, press, restingBox } from '../../support/overlays';
import { kilobytesBeyondNext } from '../../support/script-size';
import { expect, expectAccessible, hydrated, test, visit } from '../../support/test';

const PAGE = '/app/en/overlays/popup';

test('the keyboard follows the menu button pattern', async ({ page }) => {
  const { button, menu, item } = partsOf(page);
  await visit(page, PAGE);
  await expect(button('Edit')).toHaveAttribute('aria-haspopup', 'menu');
  await button('Edit').press('Enter');
  await expect(item('Copy')).toBeFocused();
  await expect(button('Edit')).toHaveAttribute('aria-expanded', 'true');
  await expect(menu('Edit').getByRole('menuitem')).toHaveText([
    'Copy',
    'Cut',
    'Share',
    'Leave',
    '<b>Script</b>',
    'Recent×',
  ]);
  await expect(menu('Edit').getByRole('separator')).toHaveCount(1);
  await expect(item('<b>Script</b>')).toBeDisabled();
  await expect(item('<b>Script</b>')).not.toHaveAttribute('href');

  for (const [key, name] of [
    ['ArrowUp', 'Recent'],
    ['ArrowDown', 'Copy'],
    ['End', 'Recent'],
    ['Home', 'Copy'],
    ['c', 'Cut'],
    ['Enter', 'Cut'],
    ['ArrowDown', 'Share'],
    ['ArrowRight', 'Mail'],
    ['ArrowLeft', 'Share'],
    ['Enter', 'Mail'],
    ['Escape', 'Share'],
  ]) {
    await press(page, key);
    await expect(item(name), `after ${key}`).toBeFocused();
  }
  await expect(menu()).toHaveCount(1);
  await press(page, 'ArrowRight', 'ArrowDown', 'ArrowRight');
  await expect(item('Forum')).toBeFocused();
  await expectAccessible(page);
  await press(page, 'Space');
  await expect(page.getByRole('status')).toHaveText('hide Forum; triggered Forum');
  await expect(button('Edit')).toBeFocused();
  await expect(menu()).toHaveCount(0);

  await press(page, 'ArrowUp', 'Delete');
  await expect(item('Recent')).toHaveCount(0);
  await press(page, 'Tab');
  await expect(button('Next')).toBeFocused();
  await expect(page.getByRole('status')).toContainText('closed Recent; hide null');
});

test('the mouse opens submenus, and only the top menu reports', async ({ page }) => {
  const { button, menu, item } = partsOf(page);
  await visit(page, PAGE);
  await button('Edit').click();
  await item('Share').hover();
  await item('Mail').click();
  await button('Edit').click();
  await item('Copy').click();
  await expect(page.getByRole('status')).toHaveText(
    'hide Mail; Share selected Mail; triggered Mail; hide Copy; own Copy; selected Copy; triggered Copy',
  );

  await button('Edit').click();
  await item('Cut').click({ force: true });
  await item('Recent').getByText('×').click();
  await expect(menu().getByRole('menuitem')).toHaveCount(5);
  await button('Edit').click();
  await expect(menu()).toHaveCount(0);
  await button('Edit').click();
  await page.mouse.click(900, 600);
  await button('Off').click();
  await expect(menu()).toHaveCount(0);
  await expect(page.getByRole('status')).toHaveText(/triggered Copy; closed Recent; hide null; hide null$/);
});

test('exec opens at an event, a point of the document or an element, and always settles', async ({
  page,
  allowedErrors,
}) => {
  const { button, menu, item } = partsOf(page);
  await visit(page, PAGE);
  const opener = await restingBox(button('At event'));
  await button('At event').click({ position: { x: 10, y: 10 } });
  expect(Math.abs((await restingBox(menu())).x - opener.x - 12)).toBeLessThan(3);
  await item('Copy').click();
  await button('At event').press('Enter');
  expect((await restingBox(menu())).y).toBeCloseTo(opener.bottom + 4, 0);
  await press(page, 'Escape');
  await expect(page.getByRole('status')).toHaveText('own Copy; exec Copy 7, result Copy; exec null, result null');

  await page.evaluate(() => scrollTo(0, 50));
  await button('At point').click();
  expect(await restingBox(menu())).toMatchObject({ x: 301, y: 450 });
  await button('Beside').click();
  expect((await restingBox(menu())).x).toBeCloseTo((await restingBox(button('Beside'))).right + 4, 0);

  allowedErrors.push(/cannot open at/);
  const failure = page.waitForEvent('pageerror');
  await button('Nowhere').dispatchEvent('click');
  expect((await failure).message).toContain('Give a point with finite x and y');
  await button('Unmount').dispatchEvent('click');
  await expect(page.getByRole('status')).toHaveText(/Copy(; exec null, result null){3}$/);
  await expectNoOverlay(page);
});

test('size bounds hold, and give way to the window', async ({ page }) => {
  const { button, menu, item } = partsOf(page);
  await visit(page, PAGE);
  await button('Small').click();
  expect(await restingBox(menu())).toMatchObject({ width: 300, height: 150 });
  await press(page, 'End');
  await expect(item('Row 30!')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await button('Huge').click();
  await expectInsideWindow(menu('Huge'));
  await page.setViewportSize({ width: 360, height: 400 });
  await expectInsideWindow(menu('Huge'));
});

test('auto-hide waits for its delay, and coming back cancels it', async ({ page }) => {
  const { button, menu, item } = partsOf(page);
  await page.clock.install({ time: 0 });
  await visit(page, PAGE);
  await button('Shy').click();
  await item('Copy').hover();
  await page.clock.pauseAt(3_600_000);
  await page.mouse.move(900, 600);
  await page.clock.runFor(399);
  await item('Cut').hover({ force: true });
  await page.clock.runFor(1000);
  await page.mouse.move(900, 600);
  await page.clock.runFor(399);
  await expect(menu()).toBeVisible();
  await page.clock.runFor(1);
  await expect(menu()).toHaveCount(0);
  await expect(page.getByRole('status')).toHaveText('hide null');
});

for (const locale of ['en', 'ar']) {
  test(`40 items and a submenu fit 3 px from the corner, and the release runs nothing (${locale})`, async ({
    page,
  }) => {
    const { menu, item } = partsOf(page);
    await visit(page, `/app/${locale}/overlays/popup`);
    await page.mouse.move(locale === 'ar' ? 3 : 1277, 797);
    await page.mouse.down({ button: 'right' });
    await expectInsideWindow(menu('Long'));
    await item('Item 20').hover();
    await page.mouse.up({ button: 'right' });
    await press(page, 'End', locale === 'ar' ? 'ArrowLeft' : 'ArrowRight', 'End');
    await expect(item('Sub 40')).toBeInViewport({ ratio: 1 });
    await expectInsideWindow(menu('Last'));
    const [top, sub] = [await restingBox(menu('Long')), await restingBox(menu('Last'))];
    expect(Math.min(top.right, sub.right) - Math.max(top.x, sub.x), 'overlap').toBeLessThan(8);
    await expect(page.getByRole('status')).toHaveText('mouse on Corner');
  });
}

test('Shift+F10 opens the context menu at the focused cell, and a field can keep the browser’s', async ({ page }) => {
  const { button, menu, item, field } = partsOf(page);
  await visit(page, PAGE);
  await button('Cell B').press('Shift+F10');
  await expect(item('Item 1')).toBeFocused();
  const [cell, box] = [await restingBox(button('Cell B')), await restingBox(menu())];
  expect([box.x - cell.x, box.y - cell.bottom].map(Math.round).map(Math.abs)).toEqual([0, 4]);
  await press(page, 'Escape');
  await expect(button('Cell B')).toBeFocused();
  await press(page, 'ContextMenu');
  await expect(item('Item 1')).toBeFocused();
  await button('Cell B').click();
  await expect(menu()).toHaveCount(0);
  const isLeftAlone = await field('Native').evaluate((input) =>
    input.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
  );
  expect(isLeftAlone).toBe(true);
  await expect(page.getByRole('status')).toHaveText('keyboard on Cell B; keyboard on Cell B');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a 700 ms touch opens the menu once; moving first scrolls', async ({ page, context }) => {
    const { button, menu, item } = partsOf(page);
    await page.clock.install({ time: 0 });
    await visit(page, PAGE);
    await page.waitForLoadState('networkidle');
    const session = await context.newCDPSession(page);
    const { x, y } = await restingBox(button('Cell A'));
    const touch = (type, up = 0) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: type === 'touchEnd' ? [] : [{ x: x + 20, y: y + 60 - up }],
      });
    await page.clock.pauseAt(3_600_000);

    await touch('touchStart');
    await page.clock.runFor(700);
    // Android's own long press comes on top.
    await button('Cell A').dispatchEvent('contextmenu');
    await touch('touchEnd');
    await expect(menu()).toHaveCount(1);
    await item('Item 2').tap();
    await expect(page.getByRole('status')).toHaveText('touch on Cell A; triggered Item 2');

    await Promise.all([touch('touchStart'), touch('touchMove', 20), touch('touchMove', 50)]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await page.clock.runFor(700);
    await touch('touchEnd');
    await expect(menu()).toHaveCount(0);
    await expect(page.getByRole('status')).toHaveText('touch on Cell A; triggered Item 2');
  });
});

test('a link in a popup, then Back, leaves nothing behind and settles exec', async ({ page }) => {
  const { button, item } = partsOf(page);
  await visit(page, PAGE);
  await button('Beside').click();
  await expect(item('Leave')).toHaveAttribute('href', '/app/en/overlays/other');
  await item('Leave').press('Enter');
  await expect(page.getByRole('heading')).toHaveText('Other page');
  await page.goBack();
  await button('Beside').waitFor();
  await expectNoOverlay(page);

  await button('Beside').click();
  await item('Leave').waitFor();
  await page.goForward();
  await expect.poll(() => page.evaluate(() => sessionStorage.notes)).toBe('exec Leave;exec null;');
  await expectNoOverlay(page);
});

test('in a WMenuGroup it drives the stack or the path', async ({ page }) => {
  const { button, item } = partsOf(page);
  await visit(page, '/app/en/overlays/group');
  await button('Stack').click();
  await item('Second').click();
  await expect(page.getByText('Second contents')).toBeVisible();
  await button('Stack').press('ArrowUp');
  await item('Second').press('Delete');
  await expect(page.getByText('First contents')).toBeVisible();
  await button('Routed').click();
  await item('Other').click();
  await expect(page).toHaveURL('/app/en/overlays/other');
});

test('the open menu’s code comes after the page, and before the network goes', async ({ page, context, request }) => {
  const { button, item } = partsOf(page);
  const url = '/app/en/overlays/budget';
  const scripts = [...(await (await request.get(url)).text()).matchAll(/<script src="([^"]+)"/g)];
  expect(scripts.length).toBeGreaterThan(0);
  for (const [, script] of scripts) expect(await (await request.get(script)).text()).not.toContain('menuitemradio');

  const code = page.waitForResponse(
    async (response) => response.url().endsWith('.js') && (await response.text()).includes('menuitemradio'),
  );
  await page.goto(url);
  await hydrated(page);
  await code;
  await page.waitForLoadState('networkidle');
  await context.setOffline(true);
  await button('Open').click();
  await expect(item('One')).toBeVisible();
});

test('a page with a popup menu, or a dialog, stays small', async ({ page }) => {
  expect(await kilobytesBeyondNext(page, '/app/en/overlays/budget')).toBeLessThanOrEqual(15);
  expect(await kilobytesBeyondNext(page, '/app/en/overlays/budget-dialog')).toBeLessThanOrEqual(14);
});
