import type { ReactNode } from 'react';

export default function GalleryLayout({ children }: LayoutProps<'/[locale]/gallery'>): ReactNode {
  return (
    <div className="mx-auto grid w-full max-w-7xl grow grid-cols-1 content-start gap-x-10 px-4 sm:px-6 lg:grid-cols-[14.5rem_minmax(0,1fr)]">
      <div />
      <main id="content" className="min-w-0 pt-8 pb-16 lg:pt-10">
        {children}
      </main>
    </div>
  );
}
