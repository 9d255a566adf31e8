import type { ReactNode } from 'react';
import type { WPushButtonProps } from '../forms/push-button.js';
import { plainWidgetProps } from '../widget/widget-props.js';
import { DialogButtonIsland } from './dialog-button-island.js';
import type { DialogCode } from './dialog-types.js';

/** The props of `WDialogButton`: these, and those of a `WPushButton` that is not a link. */
export interface WDialogButtonProps extends Exclude<WPushButtonProps, { href: string }> {
  /** The result with which it closes the dialog, unless `onClick` prevents the default. Without one it only calls `onClick`. */
  result?: DialogCode;
  /** Makes it the button that Return presses, and gives it the primary look. */
  isDefault?: boolean;
}

/** A button that closes the dialog around it. One that accepts submits the dialog's `WDialogForm` first, if there is one. */
export function WDialogButton(props: WDialogButtonProps): ReactNode {
  return <DialogButtonIsland {...plainWidgetProps(props)} />;
}
