import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { WUploadResource } from './index.js';
import { call, resourceOf, temporaryFolder } from './testing/call.js';

const headers = { 'Content-Type': 'multipart/form-data; boundary=cut' };
const file = (name: string, text: string, type = 'text/plain') =>
  `--cut\r\nContent-Disposition: form-data; name="file"; filename="${name}"\r\nContent-Type: ${type}\r\n\r\n${text}\r\n`;
const field = (name: string, text: string) =>
  `--cut\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${text}\r\n`;
const END = '--cut--\r\n';

function inPieces(text: string, size: number) {
  const bytes = Buffer.from(text);
  const count = Math.ceil(bytes.length / size);
  return ReadableStream.from(
    Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size)),
  );
}

function uploader(options = {}) {
  const spoolDirectory = temporaryFolder()();
  const resource = new WUploadResource({
    spoolDirectory,
    onUpload: async (files, { fields }) => ({
      files: await Promise.all(
        files.map(async (one) => [one.clientFileName, one.size, await new Response(one.stream()).text()]),
      ),
      fields: [...fields],
    }),
    ...options,
  });
  const left = () => readdirSync(spoolDirectory);
  /** Every post also checks that no temporary file is left. */
  const post = async (body: BodyInit, more = {}) => {
    try {
      return await (await call(resource, { method: 'POST', body, headers: { ...headers, ...more } })).json();
    } finally {
      expect(left()).toEqual([]);
    }
  };
  return { resource, post, left };
}

test('files and fields arrive, however the body is cut into pieces', async () => {
  const { post } = uploader();
  const texts = fc
    .array(fc.constantFrom('a', 'é', '\r\n', '--', '\r\n--cu', '\0'), { maxLength: 30 })
    .map((parts) => parts.join('') + '.');
  await fc.assert(
    fc.asyncProperty(
      fc.array(texts, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 400 }),
      async (contents, size) => {
        const body = contents.map((text) => file('報告.txt', text)).join('') + field('née', 'Łódź') + END;
        expect(await post(inPieces(body, size))).toEqual({
          files: contents.map((text) => ['報告.txt', Buffer.byteLength(text), text]),
          fields: [['née', 'Łódź']],
        });
      },
    ),
    { numRuns: 50 },
  );
});

test('a body that is cut anywhere before its closing boundary keeps nothing', async () => {
  const onUpload = vi.fn();
  const { post } = uploader({ onUpload });
  const body = `${file('a', 'abc')}${field('b', 'c')}${file('d', 'e')}--cut--`;
  for (let length = 0; length < body.length; length++) {
    expect([length, (await post(body.slice(0, length))).status]).toEqual([length, 400]);
  }
  expect(await post(body, { 'Content-Length': String(body.length + 9) })).toMatchObject({ code: 'incomplete' });
  expect(onUpload).not.toHaveBeenCalled();
});

test('any jumble of parts gets an answer and leaves nothing', async () => {
  const { post } = uploader({ maxFileSize: 20, maxFiles: 2, maxFields: 2 });
  const parts = fc.constantFrom(
    file('a', 'b'),
    file('', ''),
    field('a', 'b'),
    END,
    '--cut',
    '\r\n',
    '--',
    'x',
    'Content-Disposition: form-data',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(parts, { maxLength: 8 }), fc.integer({ min: 1, max: 300 }), async (list, size) => {
      expect([undefined, 400, 413]).toContain((await post(inPieces(list.join(''), size))).status);
    }),
    { numRuns: 300 },
  );
});

test.each([
  [{ maxFileSize: 3 }, file('a', 'abc'), file('a', 'abcd'), 'fileTooLarge'],
  [{ maxTotalSize: 3 }, file('a', 'ab') + file('b', 'c'), file('a', 'ab') + file('b', 'cd'), 'tooLarge'],
  [{ maxFiles: 1 }, file('a', '') + file('', ''), file('a', '') + file('b', ''), 'tooManyFiles'],
  [{ maxFields: 1 }, file('a', '') + field('a', ''), file('a', '') + field('a', '') + field('a', ''), 'tooManyFields'],
  [{ maxFieldSize: 3 }, file('a', '') + field('a', 'abc'), file('a', '') + field('a', 'abcd'), 'fieldTooLarge'],
])('%j takes its limit and refuses more', async (limits, fits, exceeds, code) => {
  const { resource, post } = uploader(limits);
  const exceeded = vi.fn();
  resource.dataExceeded.connect(exceeded);
  expect(await post(fits + END)).toHaveProperty('files');
  expect(await post(exceeds + END)).toMatchObject({ status: 413, code });
  expect(exceeded).toHaveBeenCalledExactlyOnceWith((exceeds + END).length, expect.any(Request));
});

test('a declared size over the limit is refused unread', async () => {
  const { post } = uploader();
  expect(await post(new ReadableStream(), { 'Content-Length': String(2 ** 40) })).toMatchObject({ status: 413 });
  expect(() => uploader({ maxFileSize: '5 MB' })).toThrow('maxFileSize');
});

test('accept, no file, and a bad header each have their code', async () => {
  const { post } = uploader({ accept: '.CSV, image/*' });
  expect((await post(file('a.csv', '') + file('b', '', 'image/png') + END)).files).toHaveLength(2);
  expect(await post(file('a.csv.exe', '') + END)).toMatchObject({ status: 415, code: 'wrongType' });
  expect(await post(file('', '') + END)).toMatchObject({ status: 400, code: 'noFile' });
  expect(await post('x', { 'Content-Type': 'multipart/form-data' })).toMatchObject({ status: 400, code: 'malformed' });
});

test("a client's file name has no folders", async () => {
  const { files } = await uploader().post(file('../../a%22b', '') + file('C:\\\\dir\\\\c\u202e.txt', '') + END);
  expect(files.map(([name]) => name)).toEqual(['a"b', 'c.txt']);
});

test('dataReceived counts when asked to', async () => {
  const { resource, post } = uploader();
  const body = file('a', 'abc') + END;
  const seen = [];
  resource.dataReceived.connect((received, total) => seen.push([received, total]));
  await post(body);
  resource.setUploadProgress(true);
  await post(inPieces(body, 100), { 'Content-Length': String(body.length) });
  expect(seen).toEqual([
    [100, body.length],
    [body.length, body.length],
  ]);
});

test('only a file that was moved stays, also when the handler then fails', async () => {
  const kept = temporaryFolder()('new/kept');
  const { post } = uploader({
    async onUpload([first]) {
      await first.moveTo(kept);
      throw new Error(`failed after ${await first.bytes()}`);
    },
  });
  await expect(post(file('a', 'one') + file('b', 'two') + END)).rejects.toThrow('failed after one');
  expect(readFileSync(kept, 'utf8')).toBe('one');
});

test('a response can stream from an upload, which goes when the response ends', async () => {
  const spoolDirectory = temporaryFolder()();
  const echo = resourceOf((_request, { files }) => new Response(files[0].stream()), { uploads: { spoolDirectory } });
  const response = await call(echo, { method: 'POST', headers, body: file('a', 'abc') + END });
  expect([await response.text(), readdirSync(spoolDirectory)]).toEqual(['abc', []]);
});

test('a client that leaves in the middle is an abort, and leaves nothing', async () => {
  const { resource, left } = uploader();
  resource.handleAbort = vi.fn();
  const client = new AbortController();
  const body = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from(file('a', 'abc'))) });
  const response = call(resource, { method: 'POST', headers, body, signal: client.signal });
  await expect.poll(left, { timeout: 30_000 }).toHaveLength(1);
  client.abort();
  await response;
  expect([left(), vi.mocked(resource.handleAbort).mock.calls.length]).toEqual([[], 1]);
});

test('a plain form is sent back to its own page only', async () => {
  const { resource } = uploader({ maxFileSize: 1 });
  const submit = async (text: string, Origin: string, Referer: string) => {
    const browser = { ...headers, Accept: 'text/html', Origin, Referer };
    return (await call(resource, { method: 'POST', headers: browser, body: file('a', text) + END })).headers.get(
      'Location',
    );
  };
  const [site, other] = ['http://site.test', 'http://other.test'];
  expect(await submit('a', site, `${site}/p?q`)).toBe(`${site}/p?q#uploaded-r`);
  expect(await submit('ab', site, `${site}/p`)).toBe(`${site}/p#fileTooLarge-r`);
  expect([await submit('a', site, other), await submit('a', other, other)]).toEqual([null, null]);
});
