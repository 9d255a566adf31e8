import { Suspense, type ReactNode } from 'react';
import { plainWidgetProps } from '../widget/widget-props.js';
import type { WDialogProps } from './dialog-types.js';
import { UrlDialogIsland } from './url-dialog-island.js';

/** The props of `WUrlDialog`. The address decides whether it is shown, so it has no props or handle for that. */
export interface WUrlDialogProps extends Omit<
  WDialogProps,
  'open' | 'defaultOpen' | 'button' | 'ref' | 'rejectOnNavigation'
> {
  /** The query parameter whose presence shows the dialog. */
  parameter: string;
  /** The value that the parameter must have, where several dialogs share one. Default: any. */
  value?: string;
}

/** A dialog that is shown while the address has a query parameter: it can be bookmarked, and Back closes it. */
export function WUrlDialog(props: WUrlDialogProps): ReactNode {
  // A prerendered page has no query, and leaves this part to the browser.
  return (
    <Suspense>
      <UrlDialogIsland {...plainWidgetProps(props)} />
    </Suspense>
  );
}
