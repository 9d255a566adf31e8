import type { ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';
import { labelText, type WLabel } from '../widget/item.js';
import { cookieName } from './splitter-cookie.js';
import { SplitterHandle, type SplitterPlace } from './splitter-handle.js';

/** What gives an item, a row or a column a splitter. */
export interface WSplitterOptions {
  /** Adds a splitter that sets its size by pointer and keyboard. */
  resizable?: boolean;
  /** Keeps the splitter's place between visits, in a cookie with this name behind `weft-splitter-`. */
  rememberAs?: string;
  /** Names the splitter for a screen reader, best after its pane. Default: "Resize", in the page's language. */
  splitterLabel?: WLabel;
  /** Called with the size in pixels once the splitter has been moved. */
  onResized?: (size: number) => void;
}

/** A splitter with its name. Only this needs a language, so a layout without splitters works anywhere. */
export function Splitter({ options, ...place }: SplitterPlace & { options: WSplitterOptions }): ReactNode {
  const { rememberAs, splitterLabel = { key: 'Weft.WLayout.Resize' }, onResized } = options;
  // A bad name should fail where the page is rendered, and not only in the browser.
  if (rememberAs !== undefined) cookieName(rememberAs);
  return (
    <SplitterHandle
      {...place}
      label={labelText(splitterLabel, useTr())}
      rememberAs={rememberAs}
      onResized={onResized}
    />
  );
}
