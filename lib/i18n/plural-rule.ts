import { LIMITS } from './limits.js';

/** Gives the number of the plural case for an amount. */
export type PluralRule = (n: number) => number;

type Operator = (left: number, right: number) => number | boolean;

/** C's binary operators, from the loosest binding to the tightest. Division by zero gives 0. */
const PRECEDENCE: Record<string, Operator>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? Math.trunc(a / b) : 0), '%': (a, b) => (b ? a % b : 0) },
];

/** Compiles a C expression in `n`, such as `n==1 ? 0 : 1`, without `eval`. Throws a SyntaxError that names the fault. */
export function compilePluralRule(expression: string): PluralRule {
  if (expression.length > LIMITS.pluralExpressionLength) {
    throw new SyntaxError(`it is longer than the limit of ${LIMITS.pluralExpressionLength} characters`);
  }
  // Expressions copied from gettext headers end in a semicolon.
  const tokens: string[] = expression.replace(/;\s*$/, '').match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let position = 0;

  function fail(expected: string): never {
    const token = tokens[position];
    throw new SyntaxError(`expected ${expected} but found ${token ? `"${token}"` : 'the end'}`);
  }

  function take(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  function operand(): PluralRule {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const inner = operand();
      return (n) => Number(inner(n) === 0);
    }
    if (take('(')) {
      const inner = conditional();
      return take(')') ? inner : fail('")"');
    }
    const value = Number(tokens[position]);
    if (Number.isNaN(value)) fail('n, a number or "("');
    position++;
    return () => value;
  }

  function binary(level: number): PluralRule {
    const operators = PRECEDENCE[level];
    if (!operators) return operand();
    let rule = binary(level + 1);
    for (let apply; (apply = operators[tokens[position] ?? '']);) {
      position++;
      const [operator, left, right] = [apply, rule, binary(level + 1)];
      rule = (n) => Number(operator(left(n), right(n)));
    }
    return rule;
  }

  function conditional(): PluralRule {
    const condition = binary(0);
    if (!take('?')) return condition;
    const whenTrue = conditional();
    const whenFalse = take(':') ? conditional() : fail('":"');
    return (n) => (condition(n) !== 0 ? whenTrue(n) : whenFalse(n));
  }

  const rule = conditional();
  return position < tokens.length ? fail('an operator') : rule;
}
