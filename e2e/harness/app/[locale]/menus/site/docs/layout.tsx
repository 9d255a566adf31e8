import { WBreadcrumbs, WMenu } from 'next-weft/components/menu';
import { topics } from '../../items';

export default function Layout({ children }) {
  return (
    <div>
      <WMenu label="Topics" items={topics} internalPathEnabled />
      <WBreadcrumbs items={topics} rootLabel="All topics" />
      {children}
    </div>
  );
}
