import { WTableView } from 'next-weft/components/views';
import { orders } from '../resources';

export default async function Page({ searchParams }) {
  return <WTableView resource={orders} state={await searchParams} label="Test" />;
}
