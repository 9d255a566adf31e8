import { WText } from 'next-weft/components/text';

export default function Page() {
  return (
    <h1>
      <WText message="shop.about" />
    </h1>
  );
}
