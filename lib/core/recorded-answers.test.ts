import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as core from './index.js';

const rowsOf = (name) =>
  readFileSync(new URL(`testing/recorded/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each(['wdate', 'wtime', 'qtime'])('%s gives the recorded answers', (name) => {
  for (const row of rowsOf(name)) {
    const Type = core[row.class];
    const args = row.args.map((arg) => (Array.isArray(arg) ? new Type(...arg) : arg));
    let got = (row.self ? new Type(...row.self) : Type)[row.call](...args);
    const fields = name === 'wdate' ? ['year', 'month', 'day'] : ['hour', 'minute', 'second', 'msec'];
    if (got instanceof Type) got = got.isValid() ? fields.map((field) => got[field]) : null;
    expect(JSON.stringify(got), JSON.stringify(row)).toBe(JSON.stringify(row.want));
  }
});

test('matrices give the recorded answers', () => {
  const expectNear = (got, wanted) =>
    wanted.forEach((value, index) => expect((got[index] - value) / Math.max(1, Math.abs(value))).toBeCloseTo(0, 8));
  for (const row of rowsOf('matrix')) {
    const matrix = row.steps.reduce((so, [step, ...args]) => so[step](...args), new core.WMatrix4x4());
    expectNear(
      [...matrix.data(), matrix.determinant(), ...matrix.inverted().data()],
      [...row.matrix, row.determinant, ...row.inverted],
    );
  }
});
