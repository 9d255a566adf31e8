import type { WLocalizedStrings } from '../core/locale.js';
import { compilePluralRule, type PluralRule } from './plural-rule.js';

/** A message with plural cases, and the expression of its own file that picks one. */
export interface PluralMessage {
  rule: string;
  cases: string[];
}

/** A message as XHTML, in one form or in several. */
export type Message = string | PluralMessage;

/** Messages by id. It is a list of pairs because any text can be an id, also `__proto__`. */
export type MessageEntries = [id: string, message: Message][];

const compiledRules = new Map<string, PluralRule>();

/** The number of a message's case for an amount. A sign is ignored. A rule that names no case gives the last. */
export function caseNumber({ rule, cases }: PluralMessage, n: number): number {
  const compiled = compiledRules.get(rule) ?? compilePluralRule(rule);
  compiledRules.set(rule, compiled);
  const number = compiled(Math.abs(n));
  return number in cases ? number : cases.length - 1;
}

/** The form of a message for an amount. A message with one form has it for every amount. */
export function formFor(message: Message | undefined, n: number): string | undefined {
  return typeof message === 'object' ? message.cases[caseNumber(message, n)] : message;
}

/** Localized strings over a look-up that already knows its language. */
export function stringsOver(find: (key: string) => Message | undefined): WLocalizedStrings {
  return {
    resolveKey: (_locale, key) => formFor(find(key), 1),
    resolvePluralKey: (_locale, key, n) => formFor(find(key), n),
  };
}
