import 'next-weft/styles.css';
import { WApplication } from 'next-weft/components/application';
import type { ReactNode } from 'react';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body style={{ margin: 0, fontFamily: 'sans-serif' }}>
        <WApplication keys={['Weft.ItemView', 'Wt.WAbstractItemView', 'Weft.WModel']}>{children}</WApplication>
      </body>
    </html>
  );
}
