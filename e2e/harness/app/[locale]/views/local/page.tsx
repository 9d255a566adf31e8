import { LocalView } from './local-view';

export default async function Page({ searchParams }) {
  return <LocalView name={(await searchParams).case} />;
}
