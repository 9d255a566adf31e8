import 'next-weft/styles.css';
import { WApplication } from 'next-weft/components/application';
import { WMessages } from 'next-weft/components/text';

export const metadata = { title: 'Cluster', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <WApplication>
          <WMessages keys={['Weft', 'Wt']}>
            <main>{children}</main>
          </WMessages>
        </WApplication>
      </body>
    </html>
  );
}
