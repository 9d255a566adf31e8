import type { Locator, Page } from '@playwright/test';
import { expect, visit } from './test';

/** The server's HTML has every column, and so does not number its cells. */
const inColumn = (column: number) =>
  `:is([aria-colindex="${column + 1}"], :nth-child(${column + 1}):not([aria-colindex]))`;

/** A cell by its place in the view, counted from 0. */
export const cell = (scope: Page | Locator, row: number, column = 0) =>
  scope.locator(`[aria-rowindex="${row + 2}"] > ${inColumn(column)}`);

export const header = (scope: Page | Locator, name: string) => scope.getByRole('columnheader', { name, exact: true });

/** Clicks a header's title, which sorts. */
export const sortBy = (scope: Page | Locator, name: string, options = {}) =>
  header(scope, name).getByText(name, { exact: true }).click(options);

/** The cells that are drawn in a column. */
export const columnCells = (scope: Page | Locator, column = 0) => scope.locator(`[role=gridcell]${inColumn(column)}`);

export const scroller = (page: Page) => page.locator('.Wt-itemview-grid').first();

export const scrollTo = (page: Page, top: number) =>
  scroller(page).evaluate((grid, to) => void (grid.scrollTop = to), top);

/** Opens a page and waits until its first view has measured itself. */
export async function visitView(page: Page, url: string) {
  await visit(page, url);
  await expect(scroller(page)).toHaveAttribute('data-live');
}

/** Chooses an item from the menu of a column. */
export async function columnMenu(page: Page, column: string, ...path: (string | RegExp)[]) {
  await header(page, column).getByRole('button').click();
  for (const name of path) await page.locator('[role^=menuitem]').filter({ hasText: name }).first().click();
}

/** Drags with the mouse from the middle of one element to a point of another, given as shares of its size. */
export async function drag(page: Page, from: Locator, to: Locator, { x = 0.5, y = 0.5 } = {}) {
  await from.hover();
  const box = (await to.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * x, box.y + box.height * y, { steps: 4 });
  await page.mouse.up();
}
