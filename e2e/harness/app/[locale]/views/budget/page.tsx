import { WTableView } from 'next-weft/components/views';
import { createOrders, orders } from '../resources';

export default async function Page({ searchParams }) {
  const state = await searchParams;
  const rows = state.of === 'model' ? { model: createOrders(50) } : { resource: orders };
  return <WTableView {...rows} state={state} label="Test" />;
}
