import { matchMenuPath, menuStaticParams } from 'next-weft/components/menu';
import { topics } from '../../../items';

export const dynamicParams = false;
export const generateStaticParams = () => menuStaticParams(topics, '[topic]');

export default async function Page({ params }) {
  return <h1>{matchMenuPath(topics, (await params).topic).item.label} page</h1>;
}
