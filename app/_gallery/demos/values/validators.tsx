'use client';

import { WLineEdit } from 'next-weft/components/forms';
import { useTr } from 'next-weft/components/text';
import {
  WDate,
  WDateValidator,
  WDoubleValidator,
  WIntValidator,
  WLengthValidator,
  WRegExpValidator,
  WTimeValidator,
  WValidator,
} from 'next-weft/core';
import { useState, type ReactNode } from 'react';
import { Facts } from './facts';

const validators = {
  WValidator: new WValidator({ mandatory: true }),
  WIntValidator: new WIntValidator({ bottom: 1, top: 10 }),
  WDoubleValidator: new WDoubleValidator({ bottom: 0.5 }),
  WLengthValidator: new WLengthValidator({ maximumLength: 5 }),
  WRegExpValidator: new WRegExpValidator({ regExp: /[A-Z]{2}\d+/ }),
  WDateValidator: new WDateValidator({ format: 'd/M/yyyy', bottom: new WDate(2024, 1, 1) }),
  WTimeValidator: new WTimeValidator({ format: 'H:mm' }),
};

export default function Validators(): ReactNode {
  const tr = useTr();
  const [input, setInput] = useState('12');
  const verdicts = Object.entries(validators).map(([name, validator]) => {
    const { state, message } = validator.validate(input, tr.locale);
    const isValid = state === 'valid';
    return [
      name,
      <span key={name} className={isValid ? 'text-success' : 'text-danger'}>
        {tr(isValid ? 'demo.validators.valid' : message)}
      </span>,
    ];
  });

  return (
    <div className="grid gap-5">
      <WLineEdit label={tr('demo.validators.input')} value={input} onChange={setInput} maximumWidth="20rem" />
      <Facts rows={Object.fromEntries(verdicts)} />
    </div>
  );
}
