import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { UploadQueue } from './upload-queue.js';
import { fileTooLargeError } from './upload-rules.js';

function queueOf(count: number) {
  const queue = new UploadQueue();
  const sent = [];
  queue.setSender(
    (_file, signal, onProgress) => new Promise((resolve, reject) => sent.push({ signal, onProgress, resolve, reject })),
  );
  for (let index = 0; index < count; index++) queue.add(new File([], `${index}`));
  return { queue, sent, states: () => queue.entries().map(({ state }) => state) };
}

test('three files go at once, and the next starts when one ends in any way', async () => {
  const { queue, sent, states } = queueOf(7);
  expect(sent).toHaveLength(3);
  sent[0].resolve('answer');
  sent[1].reject(new Error('no network'));
  queue.cancel(3);
  await setImmediate();
  expect(states()).toEqual(['uploaded', 'failed', 'cancelled', 'sending', 'sending', 'sending', 'waiting']);
  expect([queue.entries()[0].result, queue.entries()[1].error!.code, sent[2].signal.aborted]).toEqual([
    'answer',
    'offline',
    true,
  ]);
});

test('a cancelled attempt does not disturb its retry', async () => {
  const { queue, sent } = queueOf(1);
  queue.cancel(1);
  queue.retry(1);
  sent[1].onProgress(0.25);
  sent[0].onProgress(0.9);
  sent[0].reject(new Error('aborted'));
  await setImmediate();
  expect(queue.entries()).toMatchObject([{ state: 'sending', progress: 0.25 }]);
});

test('cancelling all starts nothing, and a file that is too large is never sent', () => {
  const { queue, sent, states } = queueOf(5);
  queue.cancelAll();
  queue.add(new File([], 'large'), fileTooLargeError(1));
  queue.retry(6);
  expect([sent.length, ...new Set(states())]).toEqual([3, 'cancelled', 'failed']);
});
