import type { WLocale } from '../../../lib/core/locale.js';
import { listChoices } from '../../../lib/model/items/choices.js';
import type { SentModel, WChoiceProps } from './choice-props.js';

/** From a Server Component only the labels and values travel, so the model's other columns stay on the server. */
export function sendChoices(props: WChoiceProps, locale: WLocale): SentModel {
  return listChoices(props.model, props, locale);
}
