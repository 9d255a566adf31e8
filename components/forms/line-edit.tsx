import type { HTMLAttributes, ReactNode } from 'react';
import { sendField, type WTypedFieldProps } from './field-props.js';
import { LineEditClient } from './line-edit-client.js';

/** The props of `WLineEdit`. */
export interface WLineEditProps extends WTypedFieldProps {
  /** The text, if you control it. */
  value?: string;
  /** The text at first, and after a reset. */
  defaultValue?: string;
  /** Called with the text after each edit. */
  onChange?: (text: string) => void;
  /** The kind of text, which picks the on-screen keyboard. `password` hides what is typed. Default: `'text'`. */
  type?: 'text' | 'password' | 'email' | 'search' | 'tel' | 'url';
  /** The on-screen keyboard, where `type` does not say enough. */
  inputMode?: HTMLAttributes<HTMLInputElement>['inputMode'];
  /** The length at which the browser takes no more typing. */
  maxLength?: number;
  /** Whether the browser checks the spelling. */
  spellCheck?: boolean;
}

/** A field for one line of text. */
export function WLineEdit(props: WLineEditProps): ReactNode {
  return <LineEditClient {...sendField(props)} />;
}
