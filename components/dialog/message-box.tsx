import type { ReactNode } from 'react';
import { plainWidgetProps } from '../widget/widget-props.js';
import type { DialogCode, WDialogProps } from './dialog-types.js';
import { MessageBoxIsland } from './message-box-island.js';

/** A button whose text the toolkit has in every language. `ok`, `yes`, `yesAll`, `retry` and `ignore` accept. */
export type StandardButton = 'ok' | 'cancel' | 'yes' | 'no' | 'yesAll' | 'noAll' | 'abort' | 'retry' | 'ignore';

/** The props of `WMessageBox`. */
export interface WMessageBoxProps extends Omit<WDialogProps, 'footer' | 'onFinished' | 'rejectWhenEscapePressed'> {
  /** The message. Children follow it. */
  text?: ReactNode;
  /** The picture beside the message. Default: none. */
  icon?: 'information' | 'question' | 'warning' | 'critical';
  /** The buttons, in order. Default: `['ok']`. */
  buttons?: readonly StandardButton[];
  /** Your own texts for some of the buttons: `{ yes: 'Delete' }`. */
  labels?: Partial<Record<StandardButton, string>>;
  /** The button that has focus at first, and that Return presses. Default: the first that accepts. */
  defaultButton?: StandardButton;
  /** The button that Escape presses, or null for none. Default: `cancel`, else `no`, else the only button. */
  escapeButton?: StandardButton | null;
  /** Called when the box closes, with the button that was pressed, or null if there was none. */
  onFinished?: (result: DialogCode, button: StandardButton | null) => void;
}

/** A dialog with a message, an icon and standard buttons. */
export function WMessageBox(props: WMessageBoxProps): ReactNode {
  return <MessageBoxIsland {...plainWidgetProps(props)} />;
}
