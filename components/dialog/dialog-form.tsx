import type { ReactNode } from 'react';
import type { WFormProps } from '../forms/form-client.js';
import { plainWidgetProps } from '../widget/widget-props.js';
import { DialogFormIsland } from './dialog-form-island.js';

/** The props of `WDialogForm`: those of `WForm`. Its id is the dialog's to give. */
export interface WDialogFormProps extends Omit<WFormProps, 'id' | 'action'> {
  /** Receives the data: a server action, or any function. Without one, the dialog is accepted once its fields are valid. */
  action?: WFormProps['action'];
}

/** The form of a dialog. The dialog's accepting button submits it, and the dialog closes when the action has accepted. */
export function WDialogForm(props: WDialogFormProps): ReactNode {
  return <DialogFormIsland {...plainWidgetProps(props)} />;
}
