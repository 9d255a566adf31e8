import { Writable } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { WMemoryResource, WResourceError, WStreamResource } from './index.js';
import { call, resourceOf } from './testing/call.js';

const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const at = { internalPath: '/r' };

afterEach(() => vi.unstubAllEnvs());

test('a version comes from the content, so two instances agree and a change gives a new URL', async () => {
  const [one, other] = [new WMemoryResource('text/plain', 'a', at), new WMemoryResource('text/plain', 'a', at)];
  const first = await one.url();
  expect([await other.url(), await one.generateUrl()]).toEqual([first, first]);

  const changed = vi.fn();
  one.dataChanged.connect(changed);
  one.setData('b');
  expect(changed).toHaveBeenCalledOnce();
  expect(await one.url()).not.toBe(first);
  one.setData('a');
  expect(await one.url()).toBe(first);
});

test('a new type or file name is a new version too, since caches keep both', async () => {
  const resource = new WMemoryResource('text/plain', 'a');
  const versions = new Set([await resource.getVersion()]);
  resource.setMimeType('text/csv');
  versions.add(await resource.getVersion());
  resource.suggestFileName('a.csv');
  versions.add(await resource.getVersion());
  expect(versions.size).toBe(3);
});

test('only the present version is immutable, and old ones are 404 on request', async () => {
  const resource = new WMemoryResource('text/plain', 'a', at);
  const url = await resource.url();
  const caching = async (url: string) => (await call(resource, { url })).headers.get('Cache-Control');
  expect(await caching(url)).toBe('public, max-age=31536000, immutable, no-transform');
  expect(await caching('/r')).toBe('no-cache, no-transform');

  resource.setData('b');
  expect(await caching(url)).toBe('no-cache, no-transform');
  resource.setInvalidAfterChanged(true);
  const statuses = [url, await resource.url(), '/r'].map(async (url) => (await call(resource, { url })).status);
  expect(await Promise.all(statuses)).toEqual([404, 200, 200]);
});

test('a store gives every instance the version, and incrementVersion moves it', async () => {
  let stored = 7;
  const versionStore = { current: async () => stored, increment: async () => stored++ };
  const [one, other] = [1, 2].map(() => resourceOf(() => new Response('x'), { ...at, versionStore }));
  await one.incrementVersion();
  expect(await other.url()).toBe('/r?v=8');
  expect((await call(other)).headers.get('ETag')).toBe('"8"');
  await expect(new WMemoryResource().incrementVersion()).rejects.toThrow('versionStore');
});

test('content whose version moved while it was made is not immutable', async () => {
  let stored = 1;
  const resource = resourceOf(() => new Response(String(++stored)), { versionStore: { current: () => stored } });
  expect((await call(resource, { url: '/r?v=1' })).headers.get('Cache-Control')).toBe('no-cache');
});

test('a URL has the base path once, and the parameters', async () => {
  vi.stubEnv('WEFT_BASE_PATH', '/app');
  const resource = resourceOf(() => new Response(), { internalPath: '/apple/é?a=1' });
  expect(await resource.url({ parameters: { b: 'x y' } })).toBe('/app/apple/%C3%A9?a=1&b=x+y');
});

test('wrong settings say what to do', async () => {
  await expect(new WMemoryResource().url()).rejects.toThrow('internalPath');
  for (const internalPath of ['api/x', '//host/x', '/\\host', '/a#b']) {
    expect(() => new WMemoryResource('text/plain', '', { internalPath })).toThrow('from the root');
  }
  expect(() => new WMemoryResource('report.csv')).toThrow('not a MIME type');
  expect(() => new WMemoryResource().setMimeType('text/csv;\r\nX: 1')).toThrow('not a MIME type');
  expect(() => new WMemoryResource().setBufferSize(0)).toThrow('from 1');
  await expect(new WStreamResource('text/plain', () => [1]).toBytes()).rejects.toThrow('Yield strings');
  await expect(call(resourceOf(() => 'text'))).rejects.toThrow('must return a Response');
});

test('write fills a web or a Node stream in pieces of the buffer size, and leaves it open', async () => {
  const resource = new WMemoryResource('text/plain', 'abcde', { bufferSize: 2 });
  const pieces = [];
  const web = new WritableStream({ write: (chunk) => void pieces.push(textOf(chunk)) });
  const node = new Writable({ write: (chunk, _encoding, done) => done(void pieces.push(textOf(chunk))) });
  for (const out of [web, web, node]) await resource.write(out);
  expect(pieces.join()).toBe('ab,cd,e,ab,cd,e,ab,cd,e');
  expect(node.writableEnded).toBe(false);
});

test('toBytes passes parameters, and throws for a failure', async () => {
  const echo = resourceOf((request) => new Response(new URL(request.url).searchParams.get('a')));
  expect(textOf(await echo.toBytes({ parameters: { a: 'é' } }))).toBe('é');
  await expect(resourceOf(() => new Response('', { status: 404 })).toBytes()).rejects.toMatchObject({
    code: 'notFound',
  });
});

test('a memory resource does not share its bytes with the caller', async () => {
  const bytes = Buffer.from('abc');
  const resource = new WMemoryResource('text/plain', bytes);
  bytes.fill(0);
  resource.data().fill(0);
  expect(textOf(await resource.toBytes())).toBe('abc');
});

test('an error reaches the client with its code and text, and a bare one gets both', async () => {
  const response = await call(() => Promise.reject(new WResourceError(422, 'late', 'Too late.', { text: 'Sorry' })));
  const error = await WResourceError.fromResponse(response);
  expect([error.status, error.code, error.message, String(error.text)]).toEqual([422, 'late', 'Too late.', 'Sorry']);
  expect(response.headers.get('Cache-Control')).toBe('no-store');

  const bare = await WResourceError.fromResponse(new Response('<h1>', { status: 413 }));
  expect([bare.code, bare.text.key]).toEqual(['tooLarge', 'Weft.WResource.TooLarge']);
});
