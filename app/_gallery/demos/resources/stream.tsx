import { WAnchor } from 'next-weft/components/resource';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { squareRoots } from './square-roots';

export default function GeneratedStream(): ReactNode {
  const tr = useTr();
  return (
    <ul className="grid gap-3">
      {[100, 10_000, 100_000].map((rows) => (
        <li key={rows}>
          <WAnchor resource={squareRoots} parameters={{ rows: String(rows) }}>
            {tr('demo.stream.link', rows.toLocaleString(tr.locale.name))}
          </WAnchor>
        </li>
      ))}
    </ul>
  );
}
