import { useMemo } from 'react';
import { validatorFromWire, type WireValidator } from '../../lib/core/validators/validator-wire.js';
import { WValidator } from '../../lib/core/validators/validator.js';

/** A field's validator, whether it came from an island or from the server. */
export function useValidator(sent: WValidator | WireValidator | undefined): WValidator | undefined {
  return useMemo(() => (!sent || sent instanceof WValidator ? sent : validatorFromWire(sent)), [sent]);
}

/** Throws if a field has props that its validator would overrule. */
export function refuseBeside(field: string, validator: string, props: Record<string, unknown>): void {
  const name = Object.keys(props).find((key) => props[key] !== undefined);
  if (name) throw new TypeError(`${field} has both a ${validator} and "${name}". Put that setting in the validator.`);
}
