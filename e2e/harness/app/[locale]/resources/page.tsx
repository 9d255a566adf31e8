import { WAnchor, WFileUpload, WImage } from 'next-weft/components/resource';
import { filesOf, signedNote, uploadTo } from '../../api/resources/fixtures';

export default async function Page({ searchParams }) {
  const { folder } = await searchParams;
  return (
    <>
      <h1>Resources</h1>
      <WImage resource={filesOf(folder).file('picture.svg')} alt="Picture" />
      <p>
        <WAnchor resource={signedNote(`報告 "é" (1)'s.pdf`)} parameters={{ note: 'a b+c/é' }}>
          Signed
        </WAnchor>
      </p>
      <p>
        <WAnchor href="/api/plain">Plain</WAnchor> <WAnchor href=" javascript:alert(1)">Script</WAnchor>
      </p>
      <WFileUpload resource={uploadTo(folder)} fields={{ album: 'Łódź' }} refresh />
    </>
  );
}
