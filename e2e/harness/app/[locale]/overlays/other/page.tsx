import Link from 'next/link';

export default function Page() {
  return (
    <>
      <h1>Other page</h1>
      <Link href="/en/overlays/url?record=9">Record 9</Link>
    </>
  );
}
