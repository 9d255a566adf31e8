import type { ReactNode } from 'react';
import { sendField, type WTypedFieldProps } from './field-props.js';
import { SpinBoxClient } from './spin-box-client.js';

/** The props of `WSpinBox`. A WIntValidator or WDoubleValidator as its `validator` takes the place of the bounds. */
export interface WSpinBoxProps extends WTypedFieldProps {
  /** The number, if you control it; null for an empty field. */
  value?: number | null;
  /** The number at first, and after a reset. */
  defaultValue?: number | null;
  /** Called with each new number, and with null while the field is empty or refused. */
  onChange?: (value: number | null) => void;
  /** The smallest number allowed. */
  minimum?: number;
  /** The largest number allowed. */
  maximum?: number;
  /** What a button or an arrow key adds. Default: 1. */
  singleStep?: number;
  /** The digits after the decimal point, 0 to 20. Default: none, unless the step or the validator allows fractions. */
  decimals?: number;
  /** Whether a step past one bound leads to the other. */
  wrapAround?: boolean;
  /** Text before the number, such as `€`. It is not submitted. */
  prefix?: string;
  /** Text after the number, such as `kg`. It is not submitted. */
  suffix?: string;
}

/** A field for a number, with buttons and keys that step it. It uses the decimal point of the page's language. */
export function WSpinBox(props: WSpinBoxProps): ReactNode {
  return <SpinBoxClient {...sendField(props)} />;
}
