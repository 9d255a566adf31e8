import type { ReactNode } from 'react';
import { plainWidgetProps } from '../widget/widget-props.js';
import { DialogIsland } from './dialog-island.js';
import type { WDialogProps } from './dialog-types.js';

/** A window over the page. It is hidden until its `button`, its `open` prop, its handle or `dialogs.exec` shows it. */
export function WDialog(props: WDialogProps): ReactNode {
  return <DialogIsland {...plainWidgetProps(props)} />;
}
