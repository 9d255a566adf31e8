import { expect, test, visit } from '../support/test';

const tile = (page, text) => page.locator('[data-demo]').getByText(text, { exact: true });
const widthOf = async (locator) => Math.round((await locator.boundingBox()).width);

async function drag(page, splitter, distance) {
  await splitter.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await splitter.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + distance, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

test('nothing in a layout moves when its JavaScript arrives', async ({ page, browser, baseURL }) => {
  const plain = await browser.newPage({ javaScriptEnabled: false, baseURL, viewport: page.viewportSize() });
  const boxesOf = (shown) =>
    shown.evaluate(async () => {
      await document.fonts.ready;
      return [...document.querySelectorAll('[data-demo] .Wt-layout *')].map((element) =>
        element.getBoundingClientRect().toJSON(),
      );
    });
  for (const name of ['border', 'boxes', 'grid', 'fit', 'splitters']) {
    await Promise.all([visit(page, `/en/gallery/layouts/${name}`), plain.goto(`/en/gallery/layouts/${name}`)]);
    const boxes = await boxesOf(page);
    expect(boxes).not.toEqual([]);
    expect(boxes, name).toEqual(await boxesOf(plain));
  }
  await plain.close();
});

test('splitters move by pointer and keyboard within their bounds, and the server remembers their place', async ({
  page,
}) => {
  await visit(page, '/en/gallery/layouts/splitters');
  const files = page.getByRole('separator', { name: 'Files' });
  const start = await widthOf(tile(page, 'Files'));
  await drag(page, files, 60);
  await files.press('ArrowRight');
  expect(await widthOf(tile(page, 'Files'))).toBe(start + 70);
  await expect(files).toHaveAttribute('aria-valuenow', String(start + 70));
  expect(await (await page.request.get(page.url())).text()).toContain(`width:${start + 70}px`);

  await drag(page, files, -400);
  expect(await widthOf(tile(page, 'Files'))).toBe(100);
  await files.dblclick();
  expect(await widthOf(tile(page, 'Files'))).toBe(start);

  const editor = await widthOf(tile(page, 'Editor'));
  await drag(page, page.getByRole('separator', { name: 'Editor' }), -50);
  expect(await widthOf(tile(page, 'Editor'))).toBe(editor - 50);
  await page.getByRole('separator', { name: 'Output' }).press('ArrowUp');
  expect((await tile(page, 'Output').boundingBox()).height).toBe(100);
});

test('right to left, a splitter follows the pointer and the arrow keys', async ({ page }) => {
  await visit(page, '/ar/gallery/layouts/splitters');
  const files = page.getByRole('separator', { name: 'الملفات' });
  const start = await widthOf(tile(page, 'الملفات'));
  await drag(page, files, -40);
  await files.press('ArrowLeft');
  expect(await widthOf(tile(page, 'الملفات'))).toBe(start + 50);
});

test('a composite widget takes the common props', async ({ page }) => {
  await visit(page, '/en/gallery/layouts/composite-widget');
  await expect(page.getByTitle('4 out of 5')).toHaveCSS('display', 'inline-block');
  await expect(page.getByRole('img', { name: '5 out of 5' }).locator('..')).toHaveCSS('float', 'inline-end');
  await expect(page.locator('[data-demo] [inert]')).toHaveCount(1);
});
