import type { ReactNode } from 'react';
import { DialogHost } from '../dialog/dialog-host.js';
import { WMessages } from '../text/messages.js';

/** The props of `WApplication`. */
export interface WApplicationProps {
  /** The messages that every page's islands get, as for `WMessages`. Default: the toolkit's own, `['Wt', 'Weft']`. */
  keys?: readonly string[];
  children?: ReactNode;
}

/** Gives the widgets inside it their language. Put it once around the body of the root layout. */
export function WApplication({ keys = ['Wt', 'Weft'], children }: WApplicationProps): ReactNode {
  return (
    <WMessages keys={keys}>
      <DialogHost>{children}</DialogHost>
    </WMessages>
  );
}
