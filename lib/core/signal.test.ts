import { expect, test } from 'vitest';
import { Signal } from './index.js';

test('listeners hear in order, until they disconnect', () => {
  const signal = new Signal<[number]>();
  const heard = [];
  const listener = (value) => heard.push(value);
  const disconnects = [
    signal.connect(listener),
    signal.connect((value) => heard.push(-value)),
    signal.connect(listener),
  ];
  signal.emit(1);
  disconnects[0]();
  disconnects[0]();
  signal.emit(2);
  expect([heard, signal.isConnected()]).toEqual([[1, -1, 1, -2, 2], true]);
  for (const disconnect of disconnects) disconnect();
  expect(signal.isConnected()).toBe(false);
});

test('changes and errors during an emit do not disturb the other listeners', () => {
  const signal = new Signal();
  const heard = [];
  signal.connect(() => {
    disconnect();
    signal.connect(() => heard.push('late'));
    throw new Error('first');
  });
  const disconnect = signal.connect(() => heard.push('gone'));
  signal.connect(() => heard.push('last'));
  expect(() => signal.emit()).toThrow('first');
  expect(heard).toEqual(['last']);
});
