// Without a file of its own here, Turbopack takes the website's from the repository's root.
export default function proxy() {
  return undefined;
}

export const config = { matcher: '/unused' };
