import { WTableView } from 'next-weft/components/views';
import { readings } from '../data';

export default async function Page({ searchParams }) {
  return <WTableView resource={readings} state={await searchParams} label="Readings" height={400} />;
}
