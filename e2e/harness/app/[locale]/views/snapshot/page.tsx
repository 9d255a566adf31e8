import { WTableView } from 'next-weft/components/views';
import { createOrders } from '../resources';

export default async function Page({ searchParams }) {
  const state = await searchParams;
  return ['a', 'b'].map((name) => (
    <WTableView key={name} model={createOrders(120)} state={state} statePrefix={`${name}.`} label={name} height={300} />
  ));
}
