'use client';

import type { ReactNode } from 'react';
import { FieldFrame } from './field-frame.js';
import type { Sent } from './field-props.js';
import type { WTextAreaProps } from './text-area.js';
import { useTypedField } from './use-typed-field.js';
import { useValidator } from './use-validator.js';

/** The browser's side of WTextArea. */
export function TextAreaClient(props: Sent<WTextAreaProps>): ReactNode {
  const { value, defaultValue = '', onChange, rows = 4, maxLength, spellCheck } = props;
  const validators = [useValidator(props.validator)];
  const { parts, control } = useTypedField(props, {
    className: 'Wt-textarea',
    validators,
    value,
    defaultValue,
    onChange: (text) => onChange?.(text),
  });

  return (
    <FieldFrame parts={parts}>
      <textarea {...control} className="Wt-control" rows={rows} maxLength={maxLength} spellCheck={spellCheck} />
    </FieldFrame>
  );
}
