import { WTableView } from 'next-weft/components/views';
import type { ReactNode } from 'react';
import { resource, type DynamicPageProps } from '../../cells';

export default async function Page({ searchParams }: DynamicPageProps): Promise<ReactNode> {
  return <WTableView resource={resource} state={await searchParams} label="Items" />;
}
