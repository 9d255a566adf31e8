import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { WMemoryResource, WStreamResource } from './index.js';
import { call, gate, resourceOf } from './testing/call.js';

const next = async (reader: ReadableStreamDefaultReader) => new TextDecoder().decode((await reader.read()).value);

afterEach(() => vi.useRealTimers());

test.each(['cancel', 'abort'])('a producer waits for its reader, and on %s cleans up once', async (how) => {
  const [cleanUp, handleAbort, client] = [vi.fn(), vi.fn(), new AbortController()];
  let made = 0;
  const resource = new WStreamResource('text/plain', async function* () {
    try {
      while (made++ < 16_384) yield new Uint8Array(65_536);
    } finally {
      cleanUp();
    }
  });
  Object.assign(resource, { handleAbort });
  const reader = (await call(resource, { signal: client.signal })).body!.getReader();
  await reader.read();
  await setImmediate();
  if (how === 'cancel') await reader.cancel();
  client.abort();
  await setImmediate();
  expect([made, cleanUp.mock.calls.length, handleAbort.mock.calls.length]).toEqual([1, 1, 1]);
});

test('a response that ends, and HEAD, are no aborts', async () => {
  const resource = Object.assign(new WMemoryResource('text/plain', 'a'), { handleAbort: vi.fn() });
  const client = new AbortController();
  await (await call(resource, { signal: client.signal })).text();
  await call(resource, { method: 'HEAD', signal: client.signal });
  client.abort();
  expect(resource.handleAbort).not.toHaveBeenCalled();
});

test('a stream that was opened for HEAD is closed', async () => {
  const cancel = vi.fn();
  const node = Readable.from(['a']);
  for (const input of [node, new ReadableStream({ cancel })]) {
    await call(new WStreamResource('text/plain', () => input), { method: 'HEAD' });
  }
  await vi.waitFor(() => expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]));
});

test('a failing, short or long producer fails the body', async () => {
  const failing = new WStreamResource('text/plain', async function* () {
    yield 'a';
    throw new Error('lost the database');
  });
  await expect((await call(failing)).text()).rejects.toThrow('lost the database');
  for (const pieces of [['a'], ['abc'], ['ab', 'c']]) {
    const resource = new WStreamResource('text/plain', () => ({ size: 2, read: () => pieces }));
    await expect((await call(resource)).body!.pipeTo(new WritableStream())).rejects.toThrow('declared 2 bytes');
  }
});

test('haveMoreData wakes a response, also when it comes between two reads', async () => {
  let count = 0;
  const ended = gate();
  const resource = new WStreamResource('text/event-stream', async function* (_request, { signal }) {
    for await (const turn of resource.moreData(signal)) yield `${turn}:${count}`;
    ended.open();
  });
  const reader = (await call(resource)).body!.getReader();
  expect(await next(reader)).toBe('0:0');
  for (count = 1; count < 3; count++) resource.haveMoreData();
  expect(await next(reader)).toBe('1:3');

  const waiting = next(reader);
  await setImmediate();
  count = 4;
  resource.haveMoreData();
  expect(await waiting).toBe('2:4');

  void reader.read();
  await setImmediate();
  await reader.cancel();
  await ended;
});

describe('the update lock', () => {
  function logging(takesUpdateLock: boolean) {
    const entered = [];
    const resource = resourceOf(
      ({ url }) => {
        entered.push(url.at(-1));
        if (url.endsWith('!')) throw new Error('failed');
        return new Response('done');
      },
      { takesUpdateLock },
    );
    return { entered, get: (name: string, signal?: AbortSignal) => call(resource, { url: `/${name}`, signal }) };
  }

  test('is off by default', async () => {
    const { entered, get } = logging(new WMemoryResource().takesUpdateLock());
    await Promise.all([get('a'), get('b')]);
    expect(entered).toEqual(['a', 'b']);
  });

  test('is held to the end of the response, and passes on after a failure or a waiter that left', async () => {
    const { entered, get } = logging(true);
    const client = new AbortController();
    const [first, left, failed, last] = [get('a'), get('b', client.signal), get('!').catch(String), get('c')];
    await setImmediate();
    client.abort();
    expect([(await left).status, entered]).toEqual([499, ['a']]);
    await (await first).text();
    expect([await failed, await (await last).text(), entered]).toEqual(['Error: failed', 'done', ['a', '!', 'c']]);
  });

  test('is taken from a client that stops reading', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { get } = logging(true);
    const stalled = await get('a');
    const waiting = get('b');
    await vi.advanceTimersByTimeAsync(30_000);
    expect(await (await waiting).text()).toBe('done');
    await expect(stalled.text()).rejects.toThrow('aborted');
  });

  test('lets a hundred wait', async () => {
    const { get } = logging(true);
    const responses = Array.from({ length: 102 }, () => get('a'));
    expect((await responses.pop()!).status).toBe(503);
    for (const response of responses) expect(await (await response).text()).toBe('done');
  });
});
