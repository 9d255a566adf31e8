import { WTabWidget } from 'next-weft/components/menu';
import { topics } from '../items';

export default function Layout({ children }) {
  return (
    <WTabWidget label="Topics" items={topics} internalBasePath="/menus/tabs">
      {children}
    </WTabWidget>
  );
}
