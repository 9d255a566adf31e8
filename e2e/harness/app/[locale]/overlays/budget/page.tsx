import { WPopupMenu } from 'next-weft/components/popup-menu';

export default function Page() {
  return <WPopupMenu button={<button>Open</button>} items={[{ label: 'One' }]} />;
}
