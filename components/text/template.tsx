import type { ReactNode } from 'react';
import type { WString } from '../../lib/core/string.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { renderTemplate } from './template-filler.js';
import { resolveSource, type TextSource } from './text-source.js';
import { useTr } from './use-tr.js';

/** The props of `WTemplate`. */
export type WTemplateProps = WWidgetProps &
  TextSource & {
    /** What each `${name}` shows. A string stays text. A name that is not bound shows `??name??`. */
    bindings?: Readonly<Record<string, ReactNode | WString>>;
    /** Which of the `${<name>}…${</name>}` parts show. One that is not named is left out. */
    conditions?: Readonly<Record<string, boolean | undefined>>;
  };

/** Lays out React nodes by an XHTML template, so that each language can order them in its own way. */
export function WTemplate(props: WTemplateProps): ReactNode {
  const { bindings = {}, conditions = {} } = props;
  const { locale } = useTr();
  const { xhtml, values } = resolveSource(props, locale, true);
  const Root = props.inline ? 'span' : 'div';
  return (
    <Root {...widgetAttributes(props, { className: 'Wt-template' })}>
      {renderTemplate(xhtml, values, { bindings, conditions, locale })}
    </Root>
  );
}
