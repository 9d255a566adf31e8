import type { ReactNode } from 'react';
import { sendField, type WTypedFieldProps } from './field-props.js';
import { TextAreaClient } from './text-area-client.js';

/** The props of `WTextArea`. */
export interface WTextAreaProps extends WTypedFieldProps<HTMLTextAreaElement> {
  /** The text, if you control it. */
  value?: string;
  /** The text at first, and after a reset. */
  defaultValue?: string;
  /** Called with the text after each edit. */
  onChange?: (text: string) => void;
  /** The height in lines. Default: 4. */
  rows?: number;
  /** The length at which the browser takes no more typing. */
  maxLength?: number;
  /** Whether the browser checks the spelling. */
  spellCheck?: boolean;
}

/** A field for several lines of text. */
export function WTextArea(props: WTextAreaProps): ReactNode {
  return <TextAreaClient {...sendField(props)} />;
}
