import type { WireValidator } from '../../lib/core/validators/validator-wire.js';
import type { WValidator } from '../../lib/core/validators/validator.js';

/** In a client island a validator goes to its field as it is. `#send-validator` is the twin of this file on the server. */
export function sendValidator(validator: WValidator): WValidator | WireValidator {
  return validator;
}
