/** Does nothing, for no measured route. Without a proxy of its own, the build would take the website's. */
export default function proxy(): undefined {
  return undefined;
}

export const config = { matcher: '/unused' };
