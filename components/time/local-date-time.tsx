import type { ReactNode } from 'react';
import { WDateTime } from '../../lib/core/date-time.js';
import { widgetAttributes } from '../widget/widget-attributes.js';
import type { WWidgetProps } from '../widget/widget-props.js';
import { LocalDateTimeClient } from './local-date-time-client.js';

/** The props of `WLocalDateTime`. */
export interface WLocalDateTimeProps extends WWidgetProps {
  /** The instant. A null or invalid one shows nothing. */
  value: WDateTime | Date;
  /** The format, in the codes of WDateTime. Default: `yyyy-MM-dd HH:mm`. */
  format?: string;
}

/** An instant in the visitor's zone, as a `<time>`. The HTML from the server has it in the zone of the locale. */
export function WLocalDateTime(props: WLocalDateTimeProps): ReactNode {
  const { value, format = 'yyyy-MM-dd HH:mm' } = props;
  const instant = value instanceof Date ? WDateTime.fromDate(value) : value;
  if (!instant.isValid()) return null;
  return <LocalDateTimeClient root={widgetAttributes(props)} instant={instant.toMSecsSinceEpoch()} format={format} />;
}
