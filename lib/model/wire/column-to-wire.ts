import { ownBrandOf } from '../../core/brand.js';
import { toLocale, type LocaleLike } from '../../core/locale.js';
import type { WString, WStringJson } from '../../core/string.js';
import { validatorToWire } from '../../core/validators/validator-wire.js';
import { completeColumn, type WColumn } from '../items/columns.js';
import type { WireColumn } from './wire-columns.js';

// Apart from its counterpart, so that a browser that only reads columns gets no validator's code.

/** With a locale that has messages, titles and labels are translated now, so that the browser needs no message for them. */
export function columnToWire(column: WColumn, locale?: LocaleLike): WireColumn {
  const text = (value: string | WString): string | WStringJson =>
    typeof value === 'string' ? value : toLocale(locale).strings ? value.toString(locale) : value.toJSON();
  const { id, type, header, format, choices, validator } = column;
  const wire: WireColumn = { id, type, header: text(header) };
  const usual = completeColumn({ id, type });
  for (const option of ['editable', 'sortable', 'filterable', 'searchable'] as const) {
    if (column[option] !== usual[option]) wire[option] = column[option];
  }
  if (format) wire.format = format;
  if (choices)
    wire.choices = choices.map(({ value, label }) => (label === undefined ? { value } : { value, label: text(label) }));
  // An application's own validator class has code that cannot travel. It judges on the server only.
  if (validator && !('validate' in validator)) wire.validator = validator;
  else if (validator && ownBrandOf(validator)) wire.validator = validatorToWire(validator);
  return wire;
}
