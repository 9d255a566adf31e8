export { WLocalDateTime, type WLocalDateTimeProps } from './local-date-time.js';
export { visitorTimeZone } from './time-zone-cookie.js';
export { WTimeZoneReporter } from './time-zone-reporter.js';
export { useCurrentDate, useCurrentDateTime, useCurrentTime, type ClockUnit } from './use-current.js';
export { useBrowserTimeZone } from './use-time-zone.js';
