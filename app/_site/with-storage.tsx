import { DatabaseZap } from 'lucide';
import { getTr } from 'next-weft/i18n/server';
import type { WDatabase } from 'next-weft/sql';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { Icon } from './icon';

/** Its children, or what to set on a host that has nowhere to keep a database. It keeps a page out of the build. */
export async function WithStorage({
  database,
  children,
}: {
  database: Pick<WDatabase, 'status'>;
  children: ReactNode;
}): Promise<ReactNode> {
  await connection();
  if ((await database.status()) !== 'noStorage') return children;
  const tr = await getTr();
  return (
    <div role="status" className="grid justify-items-center gap-2 rounded-lg bg-surface-muted px-6 py-12 text-center">
      <Icon of={DatabaseZap} className="size-8 text-muted" />
      <p className="font-semibold">{tr('storage.none.title')}</p>
      <p className="max-w-prose text-sm text-muted">{tr('storage.none.text')}</p>
    </div>
  );
}
