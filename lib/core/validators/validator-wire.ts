import { ownBrandOf } from '../brand.js';
import { fromWire, toWire, type WireValue } from '../wire.js';
import { WDateValidator, WTimeValidator } from './date-validators.js';
import { WDoubleValidator, WIntValidator } from './number-validators.js';
import { WLengthValidator, WRegExpValidator } from './text-validators.js';
import { WValidator } from './validator.js';

const KINDS = {
  WValidator,
  WIntValidator,
  WDoubleValidator,
  WLengthValidator,
  WRegExpValidator,
  WDateValidator,
  WTimeValidator,
};

type WireOption = WireValue | { source: string; flags: string } | { list: string[] };

/** A validator as JSON: its kind, and its options in wire form. */
export interface WireValidator {
  kind: string;
  options: Record<string, WireOption>;
}

/** The wire form of one of the toolkit's validators. A subclass has code of its own, which cannot travel. */
export function validatorToWire(validator: WValidator): WireValidator {
  const kind = ownBrandOf(validator);
  if (typeof kind !== 'string') {
    throw new TypeError(
      `A ${validator.constructor.name} cannot go from the server to the browser. Give it to the field inside a 'use client' file.`,
    );
  }
  const options: WireValidator['options'] = {};
  for (const [name, value] of Object.entries<unknown>(validator.options)) {
    if (value instanceof RegExp) options[name] = { source: value.source, flags: value.flags };
    else if (Array.isArray(value)) options[name] = { list: value };
    // Every other option is a value; toWire throws if it is not.
    else if (value !== undefined) options[name] = toWire(value as Parameters<typeof toWire>[0]);
  }
  return { kind, options };
}

function optionFromWire(option: WireOption): unknown {
  if (option === null || typeof option !== 'object' || Array.isArray(option)) return fromWire(option);
  return 'list' in option ? option.list : new RegExp(option.source, option.flags);
}

/** The validator of a wire form. It is for the way to the browser: a server must not take its rules from a request. */
export function validatorFromWire({ kind, options }: WireValidator): WValidator {
  const Validator = Object.entries(KINDS).find(([name]) => name === kind)?.[1];
  if (!Validator)
    throw new TypeError(`validatorFromWire: "${kind}" is not a kind of validator. Send what validatorToWire gives.`);
  const entries = Object.entries(options).map(([name, option]) => [name, optionFromWire(option)]);
  return new Validator(Object.fromEntries(entries));
}
