import { galleryPages } from '../../app/_gallery/catalog';
import { expect, expectAccessible, test, visit } from '../support/test';

const topics = process.env.GALLERY_TOPICS?.split(',');
const paths = [
  ...(!topics || topics.includes('site') ? ['', '/weather', '/gallery'] : []),
  ...galleryPages.filter(({ topic }) => !topics || topics.includes(topic)).map(({ path }) => path),
];

/** SCREENSHOTS=1 keeps a picture of each look in screenshots/. */
async function check(page, path, look) {
  if (process.env.SCREENSHOTS) {
    await page.waitForLoadState('networkidle');
    const height = Math.min(
      await page.evaluate(() => document.body.scrollHeight),
      path.startsWith('/gallery/') ? 1000 : 6000,
    );
    const clip = { x: 0, y: 0, width: page.viewportSize().width, height };
    await page.screenshot({
      path: `screenshots/${path.slice(1).replaceAll('/', '-') || 'home'}.${look}.png`,
      fullPage: true,
      clip,
    });
  }
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    `${look} scrolls sideways`,
  ).toBeLessThanOrEqual(0);
}

for (const path of paths) {
  test(`${path || '/'} is whole and accessible in light, dark, right-to-left and at 360 px`, async ({ page }) => {
    const withSource = path === '' || path.endsWith('/messages/templates');
    const response = await visit(page, `/en${path}`);
    expect(response.status()).toBe(200);
    expect(await response.text()).not.toMatch(/\?\?(Wt|Weft|site|gallery|demo|home|weather)\.[\w.-]+\?\?/);
    await check(page, path, 'light');
    await expectAccessible(page, { withSource });

    await page.emulateMedia({ colorScheme: 'dark' });
    await check(page, path, 'dark');
    await expectAccessible(page, { withSource });

    await page.emulateMedia({ colorScheme: 'light' });
    await page.setViewportSize({ width: 360, height: 740 });
    await visit(page, `/nl${path}`);
    await check(page, path, 'narrow');

    await page.setViewportSize({ width: 1280, height: 800 });
    await visit(page, `/ar${path}`);
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
    await check(page, path, 'rtl');
    await expectAccessible(page, { withSource });
  });
}
