import { getTr } from 'next-weft/i18n/server';

export default async function Page() {
  const tr = await getTr();
  return <h1>{tr('page-a.title')}</h1>;
}
