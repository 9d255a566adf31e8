export default async function Page({ params }) {
  return <h1>Segment {(await params).path?.join('/')}</h1>;
}
