'use client';

import type { ReactNode } from 'react';
import { FieldFrame } from './field-frame.js';
import type { Sent } from './field-props.js';
import { SECRET_FIELD } from './form-state.js';
import type { WLineEditProps } from './line-edit.js';
import { useTypedField } from './use-typed-field.js';
import { useValidator } from './use-validator.js';

/** The browser's side of WLineEdit. */
export function LineEditClient(props: Sent<WLineEditProps>): ReactNode {
  const { value, defaultValue = '', onChange, type = 'text', inputMode, maxLength, spellCheck, name, form } = props;
  const validators = [useValidator(props.validator)];
  const { parts, control } = useTypedField(props, {
    className: 'Wt-lineedit',
    validators,
    value,
    defaultValue,
    onChange: (text) => onChange?.(text),
  });

  return (
    <FieldFrame parts={parts}>
      <input
        {...control}
        className="Wt-control"
        dir="auto"
        type={type}
        inputMode={inputMode}
        maxLength={maxLength}
        spellCheck={spellCheck}
      />
      {type === 'password' && name && <input type="hidden" name={SECRET_FIELD} value={name} form={form} />}
    </FieldFrame>
  );
}
