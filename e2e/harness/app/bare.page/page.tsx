// Size budgets are measured from this page. The dot in its path keeps the proxy from giving it a locale.
export default function Page() {
  return <p>Next by itself</p>;
}
