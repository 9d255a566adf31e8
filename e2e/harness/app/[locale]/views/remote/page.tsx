import { WTableView, WTreeView } from 'next-weft/components/views';
import Link from 'next/link';
import { orders, tree } from '../resources';
import { Handlers } from './handlers';

export default async function Page({ searchParams }) {
  const state = await searchParams;
  const [View, resource] = state.tree ? [WTreeView, tree] : [WTableView, orders];
  return (
    <>
      <h1>Views</h1>
      <Handlers>
        <View resource={resource} state={state} label="Test" width={700} height={480} />
      </Handlers>
      <Link href="/en/views/remote?sort=-amount" prefetch={false}>
        Largest
      </Link>
    </>
  );
}
