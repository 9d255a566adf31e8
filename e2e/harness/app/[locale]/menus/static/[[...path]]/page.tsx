import { menuStaticParams } from 'next-weft/components/menu';
import { topics } from '../../items';

export const dynamicParams = false;
export const generateStaticParams = () => menuStaticParams(topics);

export default function Page() {
  return <h1>Prerendered, below a loading.tsx</h1>;
}
