import 'next-weft/styles.css';
import { WApplication } from 'next-weft/components/application';
import { WMenu } from 'next-weft/components/menu';
import type { ReactNode } from 'react';

export const metadata = { title: 'Shop', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <WApplication>
          <WMenu
            internalBasePath="/"
            items={[
              { label: 'Fruit', pathComponent: '' },
              { label: { key: 'shop.about' }, pathComponent: 'about' },
            ]}
          />
          <main>{children}</main>
        </WApplication>
      </body>
    </html>
  );
}
