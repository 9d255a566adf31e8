import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { visit } from './test';

/** A page of the harness with no Weft and no client component: what Next and React cost by themselves. */
const BARE_PAGE = '/app/bare.page';

/** The gzipped bytes of the script files that a visitor with an empty cache gets for a page, until it is at rest. */
export async function scriptBytes(page: Page, url: string, afterLoad?: (page: Page) => Promise<unknown>) {
  const bodies = new Map<string, Promise<Buffer>>();
  const collect = (response) => {
    if (response.request().resourceType() === 'script') bodies.set(response.url(), response.body());
  };
  // Routing turns the cache off, so a script that an earlier page had is counted again.
  await page.route('**/*.js', (route) => route.continue());
  page.on('response', collect);
  await visit(page, url);
  await afterLoad?.(page);
  await page.waitForLoadState('networkidle');
  page.off('response', collect);
  await page.unroute('**/*.js');
  const files = await Promise.all(bodies.values());
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0);
}

/** The kilobytes (of 1,000 bytes) of gzipped JavaScript that a page of the harness loads beyond a bare Next page. */
export async function kilobytesBeyondNext(page: Page, url: string, afterLoad?: (page: Page) => Promise<unknown>) {
  const bare = await scriptBytes(page, BARE_PAGE);
  const kilobytes = ((await scriptBytes(page, url, afterLoad)) - bare) / 1000;
  console.log(`${url} loads ${kilobytes.toFixed(1)} kB of JavaScript beyond Next's ${(bare / 1000).toFixed(1)} kB`);
  return kilobytes;
}
