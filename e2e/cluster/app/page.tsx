import { WTableView } from 'next-weft/components/views';
import { headers } from 'next/headers';
import { Amounts } from './amounts';
import { items, log } from './data';

export default async function Page({ searchParams }) {
  const state = await searchParams;
  return (
    <>
      <WTableView resource={items} state={state} label="Items" height={340} selectionBehavior="items" />
      <WTableView resource={log} label="Log" height={200} />
      <Amounts snapshot={await items.snapshot({}, { headers: await headers() })} />
    </>
  );
}
