import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, stat, symlink, truncate, writeFile } from 'node:fs/promises';
import http from 'node:http';
import { buffer, json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { test } from '../../support/resource-folder';
import { expect } from '../../support/test';

const MIB = 1024 * 1024;
const MULTIPART = { 'Content-Type': 'multipart/form-data; boundary=cut' };
const OPENING = '--cut\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';

const curl = (...args: string[]) => promisify(execFile)('curl', ['--silent', '--fail', '--noproxy', '*', ...args]);

/** A response that is not read yet, for a path that is sent exactly as written. */
async function open(url: string): Promise<http.IncomingMessage> {
  const { origin } = new URL(url);
  const [response] = await once(http.get(origin, { path: url.slice(origin.length), agent: false }), 'response');
  return response;
}

function formWith(bytes: Uint8Array) {
  const form = new FormData();
  form.append('file', new Blob([bytes]), 'a.bin');
  return form;
}

test('a file answers HEAD, conditions, ranges and other methods, uncompressed and with its length', async ({
  folder,
}) => {
  const text = '0123456789'.repeat(1000);
  await writeFile(folder.path('files/a.txt'), text);
  const get = (headers = {}, method = 'GET') => fetch(`${folder.api}/files/a.txt`, { headers, method });

  const whole = await get();
  const etag = whole.headers.get('etag')!;
  expect(await whole.text()).toBe(text);
  expect(whole.headers.has('content-encoding')).toBe(false);
  for (const { headers } of [whole, await get({}, 'HEAD')]) {
    expect(Object.fromEntries(headers)).toMatchObject({
      etag,
      'content-length': '10000',
      'accept-ranges': 'bytes',
      'x-content-type-options': 'nosniff',
    });
  }

  const part = await get({ Range: 'bytes=-3', 'If-Range': etag });
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
    206,
    'bytes 9997-9999/10000',
    '789',
  ]);
  expect((await get({ Range: 'bytes=10000-' })).headers.get('content-range')).toBe('bytes */10000');
  expect((await get({ 'If-None-Match': etag })).status).toBe(304);
  expect((await get({ 'If-Modified-Since': whole.headers.get('last-modified') })).status).toBe(304);
  expect((await get({ 'If-Match': '"other"' })).status).toBe(412);
  const post = await get({}, 'POST');
  expect([post.status, post.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS']);
});

test('curl -C - resumes a download that broke off', async ({ folder }) => {
  const bytes = randomBytes(8 * MIB);
  await writeFile(folder.path('files/a.bin'), bytes);
  const response = await open(`${folder.api}/files/a.bin`);
  const [beginning] = await once(response, 'data');
  response.destroy();
  await writeFile(folder.path('copy'), beginning);

  const { stdout } = await curl(
    '-C',
    '-',
    '-o',
    folder.path('copy'),
    '-w',
    '%{http_code} %{size_download}',
    `${folder.api}/files/a.bin`,
  );
  expect(stdout).toBe(`206 ${bytes.length - beginning.length}`);
  expect((await readFile(folder.path('copy'))).equals(bytes)).toBe(true);
});

test('a file that shrinks or changes breaks its download', async ({ folder }) => {
  const file = folder.path('files/a.bin');
  for (const change of [() => truncate(file, MIB), () => writeFile(file, 'x', { flag: 'r+' })]) {
    await writeFile(file, '');
    await truncate(file, 256 * MIB);
    const response = await open(`${folder.api}/files/a.bin`);
    await change();
    await expect(buffer(response)).rejects.toThrow('aborted');
  }
});

test('a directory keeps what is outside or hidden to itself, and its 404 names no path', async ({ folder }) => {
  await writeFile(folder.path('outside.txt'), 'outside');
  await writeFile(folder.path('files/.hidden'), 'hidden');
  await writeFile(folder.path('files/100% é.txt'), 'served');
  await symlink(folder.path('outside.txt'), folder.path('files/link.txt'));

  const names = [
    'none',
    '.hidden',
    '%2ehidden',
    'link.txt',
    '..%2foutside.txt',
    '..%5coutside.txt',
    '%252e%252e%252foutside.txt',
    'a%00',
  ];
  for (const name of names) {
    const response = await open(`${folder.api}/files/${name}`);
    expect([name, response.statusCode]).toEqual([name, 404]);
    expect(String(await buffer(response))).not.toContain('weft-test');
  }
  for (const name of ['../outside.txt', '%2e%2e/outside.txt']) {
    const response = await open(`${folder.api}/files/${name}`);
    expect(response.statusCode).toBeGreaterThanOrEqual(300);
    response.destroy();
  }
  expect(await (await fetch(`${folder.api}/files/100%25%20%C3%A9.txt`)).text()).toBe('served');
});

test('a reader that pauses stalls the producer, and one that leaves ends it once', async ({ folder }) => {
  const count = async (event: string) =>
    (await readFile(folder.path('log'), 'utf8')).split('\n').filter((line) => line === event).length;
  const response = await open(`${folder.api}/endless`);
  await once(response, 'readable');
  response.read(64 * 1024);

  // In the time that the server sends 128 MiB to another client, an unchecked producer would make as much.
  await writeFile(folder.path('files/a.bin'), '');
  await truncate(folder.path('files/a.bin'), 128 * MIB);
  await (await fetch(`${folder.api}/files/a.bin`)).body!.pipeTo(new WritableStream());
  response.destroy();

  await expect.poll(() => Promise.all([count('finally'), count('abort')])).toEqual([1, 1]);
  expect(await count('piece')).toBeLessThan(32);
});

test('12 MiB arrive whole, and behind a proxy that cuts them nothing is kept', async ({ folder, baseURL }) => {
  const bytes = randomBytes(12 * MIB);
  const proxied = await fetch(`${baseURL}/app/api/resources/proxied?folder=${folder.id}`, {
    method: 'POST',
    body: formWith(bytes),
  });
  expect(await proxied.json()).toMatchObject({
    status: 400,
    code: 'incomplete',
    detail: expect.stringContaining('matcher'),
  });
  expect([await folder.list('files'), await folder.list('spool')]).toEqual([[], []]);

  const response = await fetch(`${folder.api}/upload`, { method: 'POST', body: formWith(bytes) });
  expect(await response.json()).toEqual({ size: bytes.length });
  expect((await readFile(folder.path('files/a.bin'))).equals(bytes)).toBe(true);
  expect(await folder.list('spool')).toEqual([]);
});

test('a chunked upload over the limit gets 413 while it is still being sent', async ({ folder }) => {
  const request = http.request(`${folder.api}/upload?mebibytes=1`, {
    method: 'POST',
    headers: MULTIPART,
    agent: false,
  });
  request.write(OPENING);
  // Of the 5 MiB that the client means to send, the last 3.5 wait for the answer.
  request.write(Buffer.alloc(1.5 * MIB));
  const [response] = await once(request, 'response');
  expect(await json(response)).toMatchObject({ status: 413, code: 'fileTooLarge' });
  expect(await folder.list('spool')).toEqual([]);
  request.destroy();
});

test('an upload that breaks off keeps nothing', async ({ folder }) => {
  const headers = { ...MULTIPART, 'Content-Length': 5 * MIB };
  const request = http.request(`${folder.api}/upload`, { method: 'POST', headers, agent: false });
  request.write(OPENING);
  request.write(Buffer.alloc(MIB));
  await expect.poll(() => folder.list('spool')).toHaveLength(2);
  expect((await stat(folder.path(`spool/${(await folder.list('spool'))[0]}`))).mode & 0o077).toBe(0);
  await Promise.all([once(request, 'error'), request.destroy()]);
  await expect.poll(() => folder.list('spool')).toEqual([]);
  expect(await folder.list('files')).toEqual([]);
});

test('a write from another origin is refused', async ({ folder, baseURL }) => {
  const post = (Origin: string) =>
    fetch(`${folder.api}/upload`, { method: 'POST', body: formWith(randomBytes(9)), headers: { Origin } });
  expect(await (await post('https://other.example')).json()).toMatchObject({ status: 403, code: 'crossOrigin' });
  expect(await folder.list('files')).toEqual([]);
  expect((await post(baseURL!)).status).toBe(200);
});
