import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { parseHttpDate } from './preconditions.js';
import { sizedResponse } from './sized-content.js';
import { call, resourceOf } from './testing/call.js';

const BYTES = Uint8Array.from({ length: 1000 }, (_, index) => index % 251);
const [BEFORE, THEN, AFTER] = ['36', '37', '38'].map((second) => `Sun, 06 Nov 1994 08:49:${second} GMT`);

const sized = (lastModified = new Date(Date.parse(THEN) + 500)) =>
  resourceOf(() =>
    sizedResponse(
      {
        size: 1000,
        version: 'a',
        lastModified,
        read: (start, end) => [BYTES.subarray(start, end)],
      },
      'text/plain',
    ),
  );
const get = (headers: Record<string, string>, method = 'GET') => call(sized(), { headers, method });
const bytesOf = async (response: Response) => new Uint8Array(await response.arrayBuffer());

describe('ranges', () => {
  test.each([
    ['bytes=0-0', 0, 0],
    ['bytes=-100', 900, 999],
    ['bytes=990-5000', 990, 999],
    ['bytes=-5000', 0, 999],
    ['BYTES=5-', 5, 999],
    ['bytes=,0-4, 3-9,,2000-', 0, 9],
    ['bytes=7-99999999999999999999999', 7, 999],
  ])('%s gives %i to %i', async (Range, first, last) => {
    const response = await get({ Range });
    expect([response.status, response.headers.get('Content-Range')]).toEqual([206, `bytes ${first}-${last}/1000`]);
    expect(await bytesOf(response)).toEqual(BYTES.subarray(first, last + 1));
  });

  test.each(['bytes=1000-', 'bytes=-0', 'bytes=9-3'])('%s gives 416', async (Range) => {
    const response = await get({ Range });
    expect([response.status, response.headers.get('Content-Range')]).toEqual([416, 'bytes */1000']);
  });

  const many = Array.from({ length: 17 }, (_, index) => `${index * 2}-${index * 2}`).join();
  test.each(['items=0-1', 'bytes=', 'bytes=a-b', 'bytes=-', `bytes=${many}`])('%s is ignored', async (Range) => {
    expect((await get({ Range })).status).toBe(200);
  });

  test('HEAD ignores a range', async () => {
    const response = await get({ Range: 'bytes=0-0' }, 'HEAD');
    expect([response.status, response.headers.get('Content-Length'), response.body]).toEqual([200, '1000', null]);
  });

  test('several come as multipart/byteranges, in the order asked', async () => {
    const response = await get({ Range: 'bytes=97-98,65-66' });
    const [, boundary] = response.headers.get('Content-Type')!.split('multipart/byteranges; boundary=');
    const part = (range: string, text: string) =>
      `\r\n--${boundary}\r\nContent-Type: text/plain\r\nContent-Range: bytes ${range}/1000\r\n\r\n${text}`;
    expect(await response.text()).toBe(`${part('97-98', 'ab')}${part('65-66', 'AB')}\r\n--${boundary}--\r\n`);
  });

  test('any header gives a body that agrees with its own headers', async () => {
    const position = fc.oneof(fc.nat(1200), fc.constantFrom('', ' ', 'x', '-', '1e3'));
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(position, position), { maxLength: 3 }), async (specs) => {
        const response = await get({ Range: `bytes=${specs.map((spec) => spec.join('-')).join()}` });
        expect([200, 206, 416]).toContain(response.status);
        if (response.status === 416) return;
        const bytes = await bytesOf(response);
        expect(String(bytes.length)).toBe(response.headers.get('Content-Length'));
        const [, first, last] = /(\d+)-(\d+)/.exec(response.headers.get('Content-Range') ?? '') ?? [];
        if (first) expect(bytes).toEqual(BYTES.subarray(Number(first), Number(last) + 1));
      }),
    );
  });
});

describe('conditions', () => {
  const Range = 'bytes=0-0';
  test.each([
    [{ 'If-None-Match': '"x,y", W/"a"' }, 304],
    [{ 'If-None-Match': '*' }, 304],
    [{ 'If-None-Match': '"b"', 'If-Modified-Since': THEN }, 200],
    [{ 'If-None-Match': '"a"', Range: 'bytes=1000-' }, 304],
    [{ 'If-Modified-Since': THEN }, 304],
    [{ 'If-Modified-Since': BEFORE }, 200],
    [{ 'If-Modified-Since': '2999' }, 200],
    [{ 'If-Match': '"b", "a"' }, 200],
    [{ 'If-Match': '*' }, 200],
    [{ 'If-Match': 'W/"a"' }, 412],
    [{ 'If-Match': '"b"', 'If-None-Match': '"a"' }, 412],
    [{ 'If-Match': '"a"', 'If-Unmodified-Since': BEFORE }, 200],
    [{ 'If-Unmodified-Since': BEFORE }, 412],
    [{ 'If-Unmodified-Since': THEN }, 200],
    [{ 'If-Unmodified-Since': '1' }, 200],
    [{ Range, 'If-Range': '"a"' }, 206],
    [{ Range, 'If-Range': THEN }, 206],
    [{ Range, 'If-Range': 'W/"a"' }, 200],
    [{ Range, 'If-Range': AFTER }, 200],
    [{ Range: 'bytes=1000-', 'If-Range': '"b"' }, 200],
  ])('%j gives %i', async (headers, status) => {
    expect((await get(headers)).status).toBe(status);
  });

  test('a 304 keeps what a cache needs, and describes no content', async () => {
    const headers = { ETag: '"own"', Vary: 'Accept-Language', 'Cache-Control': 'max-age=5' };
    const response = await call(
      resourceOf(() => new Response('x', { headers })),
      { headers: { 'If-None-Match': '"own"' } },
    );
    expect(Object.keys(headers).map((name) => response.headers.get(name))).toEqual(Object.values(headers));
    expect([response.status, response.body, response.headers.get('Content-Type')]).toEqual([304, null, null]);
  });

  test('a failure is not turned into a 304', async () => {
    const missing = resourceOf(() => new Response('', { status: 404 }));
    expect((await call(missing, { headers: { 'If-None-Match': '*' } })).status).toBe(404);
  });

  test('a time in the future is sent as now', async () => {
    const response = await call(sized(new Date('2999-01-01')));
    expect(Date.parse(response.headers.get('Last-Modified')!)).toBeLessThanOrEqual(Date.now());
  });

  test('a write whose condition fails never reaches the resource', async () => {
    const handle = vi.fn(() => new Response());
    const resource = resourceOf(handle, { methods: ['PUT'], versionStore: { current: () => 3 } });
    const put = async (headers) => (await call(resource, { method: 'PUT', headers })).status;
    expect([await put({ 'If-Match': '"2"' }), await put({ 'If-None-Match': '*' })]).toEqual([412, 412]);
    expect(handle).not.toHaveBeenCalled();
    expect(await put({ 'If-Match': '"3"' })).toBe(200);
  });

  test('the three forms of a date are read, and nothing else', () => {
    const forms = [THEN, 'Sunday, 06-Nov-94 08:49:37 GMT', 'Sun Nov  6 08:49:37 1994'];
    expect(forms.map(parseHttpDate)).toEqual(forms.map(() => 784111777000));
    fc.assert(fc.property(fc.string({ maxLength: 20 }), (text) => parseHttpDate(text) === undefined));
    const seconds = fc.nat(2 ** 31 - 1).map((count) => count * 1000);
    fc.assert(fc.property(seconds, (time) => parseHttpDate(new Date(time).toUTCString()) === time));
  });
});
