/** The resident memory of the server in bytes: now, and at its highest so far. */
export function GET(): Response {
  return Response.json({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 });
}
