import { WTableView } from 'next-weft/components/views';
import { getTr } from 'next-weft/i18n/server';
import { fruit } from './fruit';

export default async function Page({ searchParams }: PageProps<'/'>) {
  const tr = await getTr();
  return (
    <>
      <h1>{tr('shop.title')}</h1>
      <WTableView resource={fruit} state={await searchParams} label={tr('shop.title')} height={400} />
    </>
  );
}
