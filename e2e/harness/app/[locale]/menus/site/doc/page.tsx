export default function Page() {
  return <h1>Doc page</h1>;
}
