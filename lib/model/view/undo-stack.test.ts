import { expect, test } from 'vitest';
import { MAX_UNDO_STEPS, UndoStack } from './undo-stack.js';

test('a new step drops what could be redone, and the oldest step past the limit', () => {
  const stack = new UndoStack<number>();
  for (let step = 0; step <= MAX_UNDO_STEPS; step++) stack.push([step]);
  stack.took('undo', stack.peek('undo')!);
  expect([stack.peek('undo'), stack.peek('redo')]).toEqual([[99], [100]]);
  stack.push([-1]);
  expect(stack.peek('redo')).toBeUndefined();
  for (let left = MAX_UNDO_STEPS; left > 1; left--) stack.drop(stack.peek('undo')!);
  expect(stack.peek('undo')).toEqual([1]);
  stack.drop(stack.peek('undo')!);
  expect(stack.peek('undo')).toBeUndefined();
});
