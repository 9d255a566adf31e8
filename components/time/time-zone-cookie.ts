import { isTimeZone } from '../../lib/core/time-zone.js';

/** The cookie in which `WTimeZoneReporter` leaves the visitor's zone. */
export const TIME_ZONE_COOKIE = 'weft-time-zone';

/** The zone that `WTimeZoneReporter` reported, from Next's `await cookies()`. Undefined if there is none that is known. */
export function visitorTimeZone(cookies: { get(name: string): { value: string } | undefined }): string | undefined {
  const name = cookies.get(TIME_ZONE_COOKIE)?.value;
  return name && /^[\w+/-]{1,64}$/.test(name) && isTimeZone(name) ? name : undefined;
}
