import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function problems(filePath, specifier) {
  const [result] = await eslint.lintText(`export * from '${specifier}';\n`, { filePath });
  return result.messages.filter((message) => message.ruleId === 'weft/import-directions').length;
}

test.each([
  ['lib/core/a.ts', '../model/b.js'],
  ['lib/model/a.ts', '../chart/b.js'],
  ['lib/chart/a.ts', '../../components/text/b.js'],
  ['lib/paint/a.ts', 'react'],
  ['lib/core/a.ts', './b'],
  ['components/menu/a.ts', '../../app/b.js'],
  ['components/menu/a.ts', 'next-weft/core'],
  ['app/_site/a.ts', '../../lib/core/index.js'],
])('%s may not import %s', async (file, specifier) => {
  expect(await problems(file, specifier)).toBe(1);
});

test.each([
  ['lib/chart/a.ts', '../paint/b.js'],
  ['components/menu/a.ts', '../../lib/core/b.js'],
  ['app/_site/a.ts', 'next-weft/core'],
])('%s may import %s', async (file, specifier) => {
  expect(await problems(file, specifier)).toBe(0);
});
