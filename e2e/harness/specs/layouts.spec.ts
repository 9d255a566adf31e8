import { expect, expectAccessible, test, visit } from '../../support/test';

/** The x, y, width and height of elements, measured from the corner of another. */
function boxesIn(page, frame, ids) {
  return page.evaluate(
    ([frame, ids]) => {
      const origin = document.getElementById(frame).getBoundingClientRect();
      return ids.map((id) => {
        const { x, y, width, height } = document.getElementById(id).getBoundingClientRect();
        return [x - origin.x, y - origin.y, width, height].map(Math.round);
      });
    },
    [frame, ids],
  );
}

const sizeOf = async (page, id) => (await boxesIn(page, id, [id]))[0].slice(2);

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every layout has its final geometry', async ({ page }) => {
    await page.goto('/app/en/layouts');
    expect(await boxesIn(page, 'border', ['north', 'south', 'west', 'east', 'center'])).toEqual([
      [9, 9, 382, 40],
      [9, 271, 382, 20],
      [9, 55, 100, 210],
      [341, 55, 50, 210],
      [124, 64, 202, 192],
    ]);
    expect(await boxesIn(page, 'row', ['fixed', 'one', 'two'])).toEqual([
      [10, 0, 70, 50],
      [90, 0, 100, 50],
      [200, 0, 200, 50],
    ]);
    expect(await boxesIn(page, 'shared', ['left', 'right'])).toEqual([
      [0, 0, 150, 20],
      [250, 0, 150, 20],
    ]);
    expect(await boxesIn(page, 'least', ['minimum', 'remainder'])).toEqual([
      [0, 0, 300, 20],
      [300, 0, 100, 20],
    ]);
    expect(await boxesIn(page, 'column', ['scroller'])).toEqual([[0, 30, 100, 70]]);
    expect(await boxesIn(page, 'grid', ['span', 'aligned'])).toEqual([
      [0, 0, 310, 100],
      [290, 160, 20, 20],
    ]);
  });

  test('right to left, west and start are on the right', async ({ page }) => {
    await page.goto('/app/ar/layouts');
    expect(await boxesIn(page, 'border', ['west'])).toEqual([[291, 55, 100, 210]]);
    expect(await boxesIn(page, 'row', ['fixed'])).toEqual([[320, 0, 70, 50]]);
    expect(await boxesIn(page, 'frame', ['popup'])).toEqual([[20, 10, 50, 50]]);
  });
});

test('the common props work from a Server Component, with WLength and WColor', async ({ page }) => {
  await visit(page, '/app/en/layouts');
  const menu = page.locator('#menu');
  await expect(menu).toHaveCSS('width', '140px');
  await expect(menu).toHaveCSS('background-color', 'rgb(255, 255, 0)');
  await expect(menu).toHaveCSS('user-select', 'none');
  await menu.locator('a').focus();
  await expect(menu.locator('a')).not.toBeFocused();
  // A click fails if another element covers its target.
  await page.locator('#popup').click();
});

test('splitters stop at the bounds of their neighbours, and restore their place on a prerendered page', async ({
  page,
}) => {
  await visit(page, '/app/en/layouts/splitters');
  const splitter = (name) => page.getByRole('separator', { name });
  await expect(splitter('Start')).toHaveAttribute('aria-valuemax', '350');
  await expectAccessible(page);

  await splitter('End').press('Shift+ArrowLeft');
  expect(await sizeOf(page, 'end')).toEqual([150, 100]);
  await splitter('Start').press('End');
  expect(await sizeOf(page, 'start')).toEqual([300, 100]);
  await splitter('Start').press('Enter');
  await splitter('Start').press('Enter');
  await expect(page.getByRole('status')).toHaveText('300 32 300');

  await splitter('Resize').press('ArrowDown');
  expect(await sizeOf(page, 'top')).toEqual([1280, 110]);
  await splitter('Row').press('ArrowUp');
  expect(await sizeOf(page, 'row')).toEqual([1280, 70]);

  await splitter('Start').hover();
  await page.mouse.down();
  await page.mouse.move(200, 100);
  expect(await sizeOf(page, 'start')).toEqual([200, 100]);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await sizeOf(page, 'start')).toEqual([300, 100]);

  await visit(page, '/app/en/layouts/splitters');
  expect([await sizeOf(page, 'start'), await sizeOf(page, 'end')]).toEqual([
    [300, 100],
    [100, 100],
  ]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a finger drags a splitter', async ({ page, context }) => {
    await visit(page, '/app/en/layouts/splitters');
    const { y } = await page.locator('#start').boundingBox();
    const session = await context.newCDPSession(page);
    const touch = (type, x) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: y + 50 }] : [] });
    await touch('touchStart', 100);
    await touch('touchMove', 180);
    await touch('touchEnd');
    await expect(page.getByRole('status')).toHaveText('180');
  });
});
