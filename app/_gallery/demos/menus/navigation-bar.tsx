import { Store } from 'lucide';
import { menuStaticParams, WMenu, WMenuGroup, WNavigationBar, WStackedWidget } from 'next-weft/components/menu';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { Icon } from '@/_site/icon';
import { accountItems, SHOP_PATH, shopItems } from './shop-items';

export const generateStaticParams = (): object[] => menuStaticParams([...shopItems, ...accountItems]);

export default function Shop(): ReactNode {
  const tr = useTr();
  return (
    <WMenuGroup items={{ shop: shopItems, account: accountItems }} internalBasePath={SHOP_PATH}>
      <div className="rounded-xl border bg-surface-muted">
        <WNavigationBar
          label={tr('demo.shop.title')}
          collapseBelow="small"
          className="rounded-t-xl"
          title={
            <>
              <Icon of={Store} className="text-accent" />
              {tr('demo.shop.title')}
            </>
          }
          end={<WMenu name="account" orientation="horizontal" />}
        >
          <WMenu name="shop" orientation="horizontal" />
        </WNavigationBar>
        <WStackedWidget minimumHeight={220} className="p-5" />
      </div>
    </WMenuGroup>
  );
}
