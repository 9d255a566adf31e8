export { validatorToWire as sendValidator } from '../../lib/core/validators/validator-wire.js';
