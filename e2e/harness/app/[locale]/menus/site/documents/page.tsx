export default function Page() {
  return <h1>Documents page</h1>;
}
