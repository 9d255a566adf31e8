'use client';

import type { ReactNode } from 'react';
import { formatNumber } from '../../lib/core/number-text.js';
import { stepNumber } from '../../lib/core/stepping.js';
import { WDoubleValidator, WIntValidator } from '../../lib/core/validators/number-validators.js';
import type { WValidator } from '../../lib/core/validators/validator.js';
import { useTr } from '../text/use-tr.js';
import { FieldFrame } from './field-frame.js';
import type { Sent } from './field-props.js';
import type { WSpinBoxProps } from './spin-box.js';
import { Stepper, stepsOfKey } from './stepper.js';
import { useTypedField } from './use-typed-field.js';
import { refuseBeside, useValidator } from './use-validator.js';

function ruleOf(validator: WValidator | undefined, props: Sent<WSpinBoxProps>): WIntValidator | WDoubleValidator {
  const { minimum, maximum, singleStep = 1, decimals } = props;
  if (!(singleStep > 0 && singleStep < Infinity))
    throw new RangeError(`WSpinBox: singleStep is ${singleStep}. Give a number above 0.`);
  if (decimals !== undefined && !(decimals >= 0 && decimals <= 20))
    throw new RangeError(`WSpinBox: decimals is ${decimals}. Give 0 to 20.`);
  if (validator instanceof WIntValidator || validator instanceof WDoubleValidator) {
    refuseBeside('WSpinBox', 'number validator', { minimum, maximum });
    return validator;
  }
  const Rule = (decimals ?? singleStep % 1) > 0 ? WDoubleValidator : WIntValidator;
  return new Rule({ bottom: minimum, top: maximum });
}

/** The browser's side of WSpinBox. */
export function SpinBoxClient(props: Sent<WSpinBoxProps>): ReactNode {
  const {
    value,
    defaultValue = null,
    onChange,
    singleStep = 1,
    decimals,
    wrapAround,
    prefix,
    suffix,
    disabled,
    readOnly,
  } = props;
  const { locale } = useTr();
  const validator = useValidator(props.validator);
  const rule = ruleOf(validator, props);
  const [bottom, top] = [rule.options.bottom, rule.options.top].map((bound) =>
    Number.isFinite(bound) ? bound : undefined,
  );
  const write = (number: number | null): string =>
    number === null || Number.isNaN(number) ? '' : formatNumber(number, locale, decimals);

  const { parts, control, text, enter } = useTypedField(props, {
    className: 'Wt-spinbox',
    validators: [rule, validator],
    value: value === undefined ? undefined : write(value),
    defaultValue: write(defaultValue),
    tidy: (typed) => write(rule.parse(typed, locale)) || undefined,
    onChange: (tidied) => onChange?.(rule.parse(tidied, locale)),
    onKey(event) {
      const steps = stepsOfKey(event);
      const bound = event.shiftKey ? undefined : event.key === 'Home' ? bottom : event.key === 'End' ? top : undefined;
      if (steps) step(steps);
      else if (bound !== undefined) enter(write(bound));
      return steps !== undefined || bound !== undefined;
    },
  });
  const current = rule.parse(text, locale);
  const after = (steps: number): number =>
    stepNumber(current, Number((steps * singleStep).toPrecision(15)), { bottom, top, wrapAround });
  function step(steps: number): void {
    enter(write(after(steps)));
  }

  const isEditable = !disabled && !readOnly;
  const affix = (shown: string | undefined): ReactNode =>
    shown && (
      <span className="Wt-control-affix" aria-hidden>
        {shown}
      </span>
    );
  return (
    <FieldFrame parts={parts}>
      <span className="Wt-control">
        {affix(prefix)}
        <input
          {...control}
          className="Wt-input"
          role="spinbutton"
          dir="ltr"
          autoComplete={props.autoComplete ?? 'off'}
          // The number pads of phones have no minus.
          inputMode={(bottom ?? -1) < 0 ? 'text' : rule instanceof WIntValidator ? 'numeric' : 'decimal'}
          aria-valuemin={bottom}
          aria-valuemax={top}
          aria-valuenow={current ?? undefined}
          aria-valuetext={current === null ? undefined : [prefix, text, suffix].filter(Boolean).join(' ')}
        />
        {affix(suffix)}
        <Stepper
          inputId={control.id}
          canIncrease={isEditable && after(1) !== current}
          canDecrease={isEditable && after(-1) !== current}
          onStep={step}
        />
      </span>
    </FieldFrame>
  );
}
