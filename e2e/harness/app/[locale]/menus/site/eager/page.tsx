export default function Page() {
  return <h1>Eager page</h1>;
}
