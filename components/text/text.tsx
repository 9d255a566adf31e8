import type { ReactNode } from 'react';
import { fillPlaceholders } from '../../lib/core/string.js';
import { hasBlock, parseXhtml } from '../../lib/i18n/xhtml-fragment.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { renderXhtml } from './render-xhtml.js';
import { resolveSource, type TextSource } from './text-source.js';
import { useTr } from './use-tr.js';

/** The props of `WText`. */
export type WTextProps = WWidgetProps &
  TextSource & {
    /** How a string in `text` is read. Default: `'plain'`. A message is always XHTML. */
    textFormat?: 'plain' | 'xhtml';
  };

/** Shows a message with its markup, as React elements that cannot run a script. It is inline unless it holds blocks. */
export function WText(props: WTextProps): ReactNode {
  const { xhtml, values } = resolveSource(props, useTr().locale, props.textFormat === 'xhtml');
  const nodes = parseXhtml(xhtml);
  const fill = (text: string): string => fillPlaceholders(text, values);
  const Root = hasBlock(nodes) ? 'div' : 'span';
  return (
    <Root {...widgetAttributes(props, { className: 'Wt-text' })}>
      {renderXhtml(nodes, { content: (text) => [fill(text)], attribute: fill })}
    </Root>
  );
}
