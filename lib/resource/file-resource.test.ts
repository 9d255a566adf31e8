import { appendFileSync, mkdirSync, renameSync, symlinkSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { WDirectoryResource, WFileResource } from './index.js';
import { call, temporaryFolder } from './testing/call.js';

afterEach(() => vi.useRealTimers());

test('a file is text/plain unless a type comes first, and can be exchanged', async () => {
  const at = temporaryFolder();
  writeFileSync(at('a'), 'first');
  writeFileSync(at('b'), '');
  expect((await call(new WFileResource(at('a')))).headers.get('Content-Type')).toBe('text/plain');

  const resource = new WFileResource('text/csv', at('a'));
  const changed = vi.fn();
  resource.dataChanged.connect(changed);
  resource.setFileName(at('b'));
  const response = await call(resource, { headers: { Range: 'bytes=0-' } });
  expect([response.status, response.headers.get('Content-Type'), await response.text()]).toEqual([200, 'text/csv', '']);
  expect(changed).toHaveBeenCalledOnce();
});

test('what is no file is a 404 without a path, and still has a URL', async () => {
  const at = temporaryFolder();
  for (const name of [at('none'), at(), at('a\0'), '']) {
    const resource = new WFileResource(name, { internalPath: '/r' });
    const response = await call(resource);
    expect([response.status, await resource.url()]).toEqual([404, '/r']);
    expect(await response.text()).not.toContain('weft-unit');
  }
});

test('a version follows the content, not the place or the time', async () => {
  const at = temporaryFolder();
  const versionOf = (name: string, text: string, time: number) => {
    writeFileSync(at(name), text);
    utimesSync(at(name), time, time);
    return new WFileResource(at(name)).getVersion();
  };
  const first = await versionOf('a', 'one', 1);
  expect(await versionOf('a', 'two', 1)).not.toBe(first);
  expect(await versionOf('b', 'one', 2)).toBe(first);

  // Old enough to be remembered.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  expect(await versionOf('c', 'one', 1)).toBe(first);
  expect(await versionOf('c', 'three', 1)).not.toBe(first);
});

test('a file too large to hash is known by its size and time', async () => {
  const path = temporaryFolder()('large');
  writeFileSync(path, '');
  truncateSync(path, 5 * 2 ** 30);
  const resource = new WFileResource(path);
  const before = await resource.getVersion();
  appendFileSync(path, 'end');
  expect(await resource.getVersion()).not.toBe(before);
  expect(await (await call(resource, { headers: { Range: 'bytes=-3' } })).text()).toBe('end');
});

describe('during a download', () => {
  async function started() {
    const path = temporaryFolder()('a');
    writeFileSync(path, 'abcdef');
    utimesSync(path, 1, 1);
    const reader = (await call(new WFileResource(path, { bufferSize: 3 }))).body!.getReader();
    await reader.read();
    return { path, reader };
  }

  test.each([
    ['shrinks', (path) => truncateSync(path, 3)],
    ['grows', (path) => appendFileSync(path, 'g')],
    ['is overwritten', (path) => writeFileSync(path, 'ABCDEF')],
  ])('a file that %s fails it', async (_, change) => {
    const { path, reader } = await started();
    change(path);
    await expect(reader.read()).rejects.toThrow('changed while');
  });

  test('a file that is replaced by a rename ends with its old content', async () => {
    const { path, reader } = await started();
    writeFileSync(`${path}.new`, 'ABCDEF');
    renameSync(`${path}.new`, path);
    expect(String((await reader.read()).value)).toBe('def');
  });
});

describe('a directory', () => {
  function directory() {
    const at = temporaryFolder();
    for (const name of ['root/sub', 'root/.git', 'root-beside']) mkdirSync(at(name), { recursive: true });
    for (const name of ['root/.env', 'root/.git/config', 'root-beside/a', 'outside']) writeFileSync(at(name), 'hidden');
    for (const name of ['root/sub/é #.css', 'root/html']) writeFileSync(at(name), 'served');
    const links = { inner: 'sub', out: '../outside', up: '..', beside: '../root-beside/a', env: '.env', loop: 'loop' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, at(`root/${name}`));
    symlinkSync('root', at('current'));
    const resource = new WDirectoryResource(at('current'), { internalPath: '/files/' });
    return { resource, get: (path: string[], url?: string) => call(resource, { params: { path }, url }) };
  }

  test('serves its files with their types, also through links that stay inside', async () => {
    const { resource, get } = directory();
    const url = await resource.file('sub/é #.css').url();
    expect(url).toMatch(/^\/files\/sub\/%C3%A9%20%23\.css\?v=\w+$/);
    const response = await get(['inner', 'é #.css'], url);
    expect([await response.text(), response.headers.get('Content-Type')]).toEqual([
      'served',
      'text/css; charset=utf-8',
    ]);
    expect(response.headers.get('Cache-Control')).toContain('immutable');
    expect((await get(['html'])).headers.get('Content-Type')).toBe('application/octet-stream');
  });

  test('serves nothing outside or hidden', async () => {
    const { resource, get } = directory();
    const paths = [
      '.env',
      '.git/config',
      '../outside',
      'sub/../html',
      'out',
      'up/outside',
      'beside',
      'env',
      'loop',
      'sub',
      '',
    ];
    for (const path of paths) {
      expect([path, (await get(path.split('/'))).status, (await get([path])).status]).toEqual([path, 404, 404]);
      await expect(resource.file(path).toBytes()).rejects.toMatchObject({ status: 404 });
    }
    const names = fc.constantFrom(
      '..',
      '.',
      '',
      'up',
      'inner',
      'root',
      'outside',
      'env',
      '.env',
      '../outside',
      '..\\',
      '%2e%2e',
      '\0',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(names, { maxLength: 4 }), async (path) => (await get(path)).status === 404),
    );
  });
});
