import type { ReactNode } from 'react';

/** What Next and React load by themselves. */
export default function Empty(): ReactNode {
  return <p>Next by itself</p>;
}
