import type { ReactNode } from 'react';
import { plainWidgetProps } from '../widget/widget-props.js';
import { FormClient, type WFormProps } from './form-client.js';

/**
 * A form that posts to a server action, also without JavaScript. It shows the action's errors at their fields, and keeps
 * what was typed until the action accepts it.
 */
export function WForm(props: WFormProps): ReactNode {
  return <FormClient {...plainWidgetProps(props)} />;
}
