import { conventionsOf, SERVER_CONVENTIONS_KEY } from './locale-conventions.js';
import type { WLocale } from './locale.js';
import { SERVER_ZONE_KEY, systemZone } from './time-zone.js';

let zone: string | undefined;

/**
 * The messages that tell the browser the server's zone, names of days and months, and number separators. The Intl data
 * of the two can differ (`Sept` or `Sep`), which would break hydration and let one refuse what the other wrote.
 */
export function serverMessages(locale: WLocale): [key: string, text: string][] {
  const zoneMessage: [string, string] = [SERVER_ZONE_KEY, (zone ??= systemZone())];
  const conventions = JSON.stringify(conventionsOf(locale));
  // Plain English is built in.
  if (locale.name === 'en' && conventions === JSON.stringify(conventionsOf())) return [zoneMessage];
  return [zoneMessage, [SERVER_CONVENTIONS_KEY, conventions]];
}
