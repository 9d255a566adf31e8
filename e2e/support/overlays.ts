import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, visit } from './test';

const OPEN = 'dialog[data-phase=open], .Wt-popup:popover-open';

/** Finds the parts of dialogs and popup menus by role and exact name. */
export function partsOf(page: Page) {
  const named = (role: Parameters<Page['getByRole']>[0]) => (name?: string) =>
    page.getByRole(role, { name, exact: true });
  return {
    button: named('button'),
    dialog: named('dialog'),
    menu: named('menu'),
    item: named('menuitem'),
    field: named('textbox'),
  };
}

/** An element's box, once its animations have ended. */
export async function restingBox(locator: Locator) {
  await locator.evaluate((element) => Promise.allSettled(element.getAnimations().map(({ finished }) => finished)));
  const box = (await locator.boundingBox())!;
  return { ...box, right: box.x + box.width, bottom: box.y + box.height };
}

/** Fails unless all of an element comes to lie inside the window. */
export async function expectInsideWindow(locator: Locator) {
  const { width, height } = locator.page().viewportSize()!;
  const overhang = async () => {
    const { x, y, right, bottom } = await restingBox(locator);
    return Math.max(-x, -y, right - width, bottom - height);
  };
  await expect.poll(overhang).toBeLessThanOrEqual(0.5);
}

/** Whether the element is what a click on its middle would hit. */
export function isOnTop(locator: Locator) {
  return locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

/** Drags from the middle of an element by some pixels. */
export async function dragBy(locator: Locator, right: number, down: number) {
  const { mouse } = locator.page();
  await locator.hover();
  const { x, y, width, height } = await restingBox(locator);
  await mouse.move(x + width / 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
  await mouse.up();
}

/** Presses keys in turn. */
export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Fails if a dialog, a popup or a scroll lock is on the page. */
export async function expectNoOverlay(page: Page) {
  await expect(page.locator('dialog, :popover-open')).toHaveCount(0);
  await expect(page.locator('html')).toHaveCSS('overflow', 'visible');
}

/** Runs axe on what `open` leaves open, in light, dark and right-to-left. SCREENSHOTS=1 keeps pictures, also at 360 px. */
export async function expectAccessibleWhenOpen(page: Page, path: string, open: () => Promise<unknown>) {
  const keep = async (look: string) => {
    const file = `screenshots/open${path.replaceAll('/', '-')}.${look}.png`;
    if (process.env.SCREENSHOTS) await page.screenshot({ path: file, animations: 'disabled' });
  };
  for (const [locale, look] of [
    ['en', 'light'],
    [undefined, 'dark'],
    ['ar', 'rtl'],
  ] as const) {
    await page.emulateMedia({ colorScheme: look === 'dark' ? 'dark' : 'light' });
    if (locale) await visit(page, `/${locale}/gallery${path}`).then(open);
    await expect(page.locator(OPEN).first()).toBeVisible();
    await expectAccessible(page);
    await keep(look);
  }
  await page.setViewportSize({ width: 360, height: 640 });
  for (const overlay of await page.locator(OPEN).all()) await expectInsideWindow(overlay);
  await keep('narrow');
}
