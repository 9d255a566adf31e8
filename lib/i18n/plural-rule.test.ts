import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePluralRule } from './plural-rule.js';

test.each([
  ['ru', 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;', ['one', 'few', 'many']],
  [
    'ar',
    'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
    ['zero', 'one', 'two', 'few', 'many', 'other'],
  ],
])('the rule for %s agrees with Intl', (locale, expression, categories) => {
  const rule = compilePluralRule(expression);
  const rules = new Intl.PluralRules(locale);
  for (let n = 0; n < 300; n++) expect(categories[rule(n)]).toBe(rules.select(n));
});

test.each([
  ['1 + 2 * 3', 7],
  ['10 - 3 - 2', 5],
  ['n / 2', 3],
  ['n / 0 + n % 0', 0],
  ['!n + !0', 1],
  ['1 || 0 && 0', 1],
  ['3 > 2 == 1', 1],
  ['1 ? 0 ? 4 : 5 : 6', 5],
])('%s follows C for n = 7', (expression, value) => {
  expect(compilePluralRule(expression)(7)).toBe(value);
});

test.each(['', 'n =1', 'n ? 1', '(n', 'n n', 'n & 1', 'constructor', '('.repeat(500), 'n'.padEnd(501)])(
  '%j is refused',
  (expression) => {
    expect(() => compilePluralRule(expression)).toThrow(SyntaxError);
  },
);

test('a random expression has the value of the tree that it was printed from', () => {
  const operators = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '<=': (a, b) => +(a <= b),
    '!=': (a, b) => +(a !== b),
    '&&': (a, b) => +(!!a && !!b),
  };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constant({ text: 'n', at: (n) => n }),
      fc.nat(20).map((value) => ({ text: String(value), at: () => value })),
      fc.tuple(tie('tree'), fc.constantFrom(...Object.keys(operators)), tie('tree')).map(([a, operator, b]) => ({
        text: `(${a.text}${operator}${b.text})`,
        at: (n) => operators[operator](a.at(n), b.at(n)),
      })),
      fc.tuple(tie('tree'), tie('tree'), tie('tree')).map(([a, b, c]) => ({
        text: `(${a.text} ? ${b.text} : ${c.text})`,
        at: (n) => (a.at(n) ? b.at(n) : c.at(n)),
      })),
    ),
  }));
  fc.assert(fc.property(tree, fc.nat(30), ({ text, at }, n) => compilePluralRule(text)(n) === at(n)));
});
