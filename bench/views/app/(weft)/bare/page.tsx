import type { ReactNode } from 'react';
import { ROWS, TITLES, type DynamicPageProps } from '../../cells';

export default async function Page({ searchParams }: DynamicPageProps): Promise<ReactNode> {
  await searchParams;
  return (
    <table>
      <thead>
        <tr>
          {TITLES.map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ROWS.map((cells, row) => (
          <tr key={row}>
            {cells.map((value, column) => (
              <td key={column}>{value}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
