import { WMessages } from 'next-weft/components/text';
import { connection } from 'next/server';
import { towns } from '../../../api/models/towns/towns';
import { Towns } from './towns';

export default async function Page() {
  await connection();
  return (
    <WMessages keys={['Weft.WModel']}>
      <Towns snapshot={await towns.snapshot({ limit: 5 })} />
    </WMessages>
  );
}
