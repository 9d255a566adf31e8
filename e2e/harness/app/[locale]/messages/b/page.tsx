import { WMessages, WText } from 'next-weft/components/text';

export default function Page() {
  return (
    <WMessages keys={['page-b']}>
      <WText message="page-b.only" />
    </WMessages>
  );
}
