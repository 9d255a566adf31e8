import type { WMenuEntry, WMenuItem } from 'next-weft/components/menu';
import { WText } from 'next-weft/components/text';

export const SHOP_PATH = '/gallery/menus/navigation-bar';

function page(name: 'orders' | 'stock' | 'prices' | 'suppliers' | 'settings'): WMenuItem {
  const contents = (
    <>
      <h2 className="mb-2 text-xl font-semibold">
        <WText message={`demo.shop.${name}`} />
      </h2>
      <WText message="demo.shop.body" className="text-sm text-muted" />
    </>
  );
  return { label: { key: `demo.shop.${name}` }, pathComponent: name, contents };
}

export const shopItems: WMenuEntry[] = [
  page('orders'),
  {
    label: { key: 'demo.shop.products' },
    pathComponent: 'products',
    selectable: false,
    items: [page('stock'), page('prices'), { separator: true }, page('suppliers')],
  },
];

export const accountItems: WMenuEntry[] = [page('settings')];
