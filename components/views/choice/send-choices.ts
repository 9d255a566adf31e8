import type { WLocale } from '../../../lib/core/locale.js';
import type { SentModel, WChoiceProps } from './choice-props.js';

/** In a client island a model goes to its box as it is. `#send-choices` is the twin of this file on the server. */
export function sendChoices({ model }: WChoiceProps, _locale: WLocale): SentModel {
  return model;
}
