import { ChevronDown, LayoutGrid } from 'lucide';
import { WMenu, type WMenuItem } from 'next-weft/components/menu';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { galleryTopics } from '@/_gallery/catalog';
import { SidebarToggle } from '@/_gallery/sidebar-toggle';
import { TopicIcon } from '@/_gallery/topic-icon';
import { Icon } from '@/_site/icon';

const ITEMS: WMenuItem[] = [
  { label: { key: 'gallery.overview' }, pathComponent: '', icon: <Icon of={LayoutGrid} /> },
  ...galleryTopics.map(({ name, title, pages }) => ({
    label: { key: title },
    pathComponent: name,
    icon: <TopicIcon topic={name} />,
    selectable: false,
    items: pages.map((page) => ({ label: { key: page.title }, pathComponent: page.name })),
  })),
];

export default function GalleryLayout({ children }: LayoutProps<'/[locale]/gallery'>): ReactNode {
  const tr = useTr();
  return (
    <div className="mx-auto grid w-full max-w-7xl grow grid-cols-1 content-start gap-x-10 px-4 sm:px-6 lg:grid-cols-[15rem_minmax(0,1fr)]">
      <nav
        aria-label={tr('gallery.pages')}
        className="pt-4 [scrollbar-width:thin] lg:sticky lg:top-14 lg:-ms-3 lg:max-h-[calc(100dvh-3.5rem)] lg:overflow-y-auto lg:py-9"
      >
        <SidebarToggle>
          {tr('gallery.pages')}
          <Icon of={ChevronDown} className="group-open:rotate-180" />
        </SidebarToggle>
        <WMenu items={ITEMS} internalBasePath="/gallery" className="max-lg:hidden max-lg:pt-3 max-lg:peer-open:flex" />
      </nav>
      <main id="content" className="min-w-0 pt-8 pb-16 lg:pt-10">
        {children}
      </main>
    </div>
  );
}
