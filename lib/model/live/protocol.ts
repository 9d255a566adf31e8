// A browser asks each of its resources for `?live=true`, which passes `authorize` and gives a version and a ticket.
// It then opens `?events&ticket=…&ticket=…` on one of them. The first step alone is how it catches up, and how it polls.

/** The version for each ticket, or null where the stream does not serve it. */
export type StreamEvent = (string | null)[];

/** The most tickets in one stream. A page polls any further resources. */
export const MAX_TICKETS = 32;

/** A quiet stream repeats itself this often, which keeps proxies from closing it and shows that it is alive. */
export const HEARTBEAT_MILLISECONDS = 15_000;
