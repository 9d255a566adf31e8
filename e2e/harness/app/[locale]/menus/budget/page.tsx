import { WBorderLayout, WLayoutItem } from 'next-weft/components/layout';
import { WMenu } from 'next-weft/components/menu';
import { WText } from 'next-weft/components/text';
import { topics } from '../items';

export default function Page() {
  const menu = <WMenu label="Topics" items={topics} internalBasePath="/menus/site/docs" />;
  return (
    <WBorderLayout west={<WLayoutItem resizable>{menu}</WLayoutItem>}>
      <WText message="page-a.title" />
    </WBorderLayout>
  );
}
