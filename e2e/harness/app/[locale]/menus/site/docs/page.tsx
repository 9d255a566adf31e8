export default function Page() {
  return <h1>Docs page</h1>;
}
