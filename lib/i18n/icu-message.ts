import { unindent, xhtmlToText } from '../core/xml-text.js';
import { caseNumber, type Message, type PluralMessage } from './message.js';

/** Amounts below this get a branch of their own where the language's categories do not tell their case. */
const EXACT_AMOUNTS = 20;
const LARGER_AMOUNTS = [
  ...Array.from({ length: 1200 }, (_, n) => n + EXACT_AMOUNTS),
  10_000,
  100_000,
  1_000_000,
  1_000_001,
];

/** One form in ICU syntax: plain text where it has no markup, else its XHTML, with only `{1}`, `{2}`, … left active. */
function formToIcu(xhtml: string, insidePlural: boolean): string {
  const text = xhtml.includes('<') ? unindent(xhtml) : xhtmlToText(xhtml);
  const syntax = insidePlural ? /[{}<#][{}<#']*/g : /[{}<][{}<']*/g;
  return text
    .split(/(\{[1-9]\d*\})/)
    .map((part, position) => (position % 2 ? part : part.replaceAll("'", "''").replace(syntax, "'$&'")))
    .join('');
}

/** The case for each selector of an ICU `plural`, or undefined where `category` does not decide the case. */
function branchesBy(message: PluralMessage, category: (n: number) => string): Map<string, number> | undefined {
  const branches = new Map<string, number>();
  for (const n of LARGER_AMOUNTS) {
    const number = caseNumber(message, n);
    if ((branches.get(category(n)) ?? number) !== number) return undefined;
    branches.set(category(n), number);
  }
  if (!branches.has('other')) branches.set('other', caseNumber(message, 2.5));
  for (let n = 0; n < EXACT_AMOUNTS; n++) {
    const number = caseNumber(message, n);
    if ((branches.get(category(n)) ?? branches.get('other')) !== number) branches.set(`=${n}`, number);
  }
  return branches;
}

const branchesByRule = new Map<string, Map<string, number> | undefined>();

function pluralBranches(message: PluralMessage, locale: string): Map<string, number> | undefined {
  const key = `${locale} ${message.cases.length} ${message.rule}`;
  if (!branchesByRule.has(key)) {
    // The default catalog serves pages in any language, so it cannot lean on one language's categories.
    const rules = locale ? new Intl.PluralRules(locale) : undefined;
    branchesByRule.set(
      key,
      branchesBy(message, () => 'other') ?? (rules && branchesBy(message, (n) => rules.select(n))),
    );
  }
  return branchesByRule.get(key);
}

/**
 * A message in the ICU syntax that next-intl formats. Plural cases become a `plural` on `n`; where the expression
 * does not follow the language's categories, a `select` on `case`.
 */
export function toIcuMessage(message: Message, locale: string): string {
  if (typeof message === 'string') return formToIcu(message, false);

  const branches = pluralBranches(message, locale);
  const selectors =
    branches ?? message.cases.map((_, number) => [number === 0 ? 'other' : String(number), number] as const);
  const body = [...selectors].map(
    ([selector, number]) => `${selector} {${formToIcu(message.cases[number] ?? '', Boolean(branches))}}`,
  );
  return `{${branches ? 'n, plural' : 'case, select'}, ${body.join(' ')}}`;
}
