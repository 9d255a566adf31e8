import { matchMenuPath } from 'next-weft/components/menu';
import { notFound } from 'next/navigation';
import { topics } from '../../items';

export default async function Layout({ params, children }) {
  if (matchMenuPath(topics, (await params).path)?.rest.length !== 0) notFound();
  return children;
}
