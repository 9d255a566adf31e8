import type { Metadata } from 'next';
import { useTr } from 'next-weft/components/text';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { galleryTopics } from '@/_gallery/catalog';
import { TopicIcon } from '@/_gallery/topic-icon';
import { pageMetadata } from '@/_site/page-metadata';

export const generateMetadata = (): Promise<Metadata> => pageMetadata('/gallery', 'gallery.title', 'gallery.summary');

export default function GalleryOverview(): ReactNode {
  const tr = useTr();
  return (
    <>
      <h1 className="text-3xl font-semibold tracking-tight">{tr('gallery.title')}</h1>
      <p className="mt-3 max-w-2xl text-muted">{tr('gallery.summary')}</p>
      <div className="mt-8 grid gap-4 sm:grid-cols-2 xl:grid-cols-3">
        {galleryTopics.map(({ name, title, pages }) => (
          <section key={name} className="card p-5">
            <h2 className="flex items-center gap-3 font-semibold">
              <span className="icon-tile">
                <TopicIcon topic={name} />
              </span>
              {tr(title)}
            </h2>
            <ul className="-mx-2 mt-3 text-sm">
              {pages.map((page) => (
                <li key={page.name}>
                  <Link
                    href={`/${tr.locale.name}${page.path}`}
                    prefetch={false}
                    className="block rounded-md px-2 py-1.5 text-muted hover:bg-hover hover:text-ink"
                  >
                    {tr(page.title)}
                  </Link>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
