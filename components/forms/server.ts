import { getTr } from '../../lib/i18n/server.js';
import { checkSubmission, submittedLocale, type WFormRules, type WFormSubmission } from './form-submission.js';

export type { WFormRules, WFormSubmission, WFormValues } from './form-submission.js';

/**
 * Checks a submitted form in a server action or route handler, with the validators that its fields have. The language
 * is `locale`, else the one that WForm sent along, else English.
 */
export async function readForm<Rules extends WFormRules>(
  data: FormData,
  rules: Rules,
  locale?: string,
): Promise<WFormSubmission<Rules>> {
  return checkSubmission(data, rules, await getTr(locale ?? submittedLocale(data) ?? 'en'));
}
