import type { Metadata } from 'next';
import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { pageMetadata } from '@/_site/page-metadata';

export const generateMetadata = (): Promise<Metadata> => pageMetadata('', 'gallery.title', 'gallery.summary');

export default function HomePage(): ReactNode {
  const tr = useTr();
  return (
    <main id="content">
      <h1>{tr('gallery.title')}</h1>
    </main>
  );
}
