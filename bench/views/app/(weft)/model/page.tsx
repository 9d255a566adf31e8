import { WTableView } from 'next-weft/components/views';
import type { ReactNode } from 'react';
import { model, type DynamicPageProps } from '../../cells';

export default async function Page({ searchParams }: DynamicPageProps): Promise<ReactNode> {
  return <WTableView model={model} state={await searchParams} label="Items" />;
}
