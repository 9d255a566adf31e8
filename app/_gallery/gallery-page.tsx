import { ArrowLeft, ArrowRight } from 'lucide';
import type { Metadata } from 'next';
import { useTr, WMessages } from 'next-weft/components/text';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { CodeFigure, type SourceFile } from '@/_site/code-figure';
import { Icon } from '@/_site/icon';
import { pageMetadata } from '@/_site/page-metadata';
import { galleryPages, type GalleryEntry } from './catalog';

interface GalleryPageProps {
  path: string;
  /** The demo's files. */
  sources: SourceFile[];
  /** The message ids that those files name. */
  keys: string[];
  children: ReactNode;
}

function entryAt(path: string): GalleryEntry {
  const entry = galleryPages.find((page) => page.path === path);
  if (!entry) throw new Error(`The gallery's catalog has no page ${path}. Build again to renew the generated routes.`);
  return entry;
}

/** The metadata of a gallery page, or of a path below it. */
export function galleryMetadata(path: string, below: string[] = []): Promise<Metadata> {
  const { title, summary } = entryAt(path);
  return pageMetadata([path, ...below].join('/'), title, summary);
}

function Neighbour({ entry, rel }: { entry: GalleryEntry | undefined; rel: 'prev' | 'next' }): ReactNode {
  const tr = useTr();
  if (!entry) return <span />;
  return (
    <Link
      href={`/${tr.locale.name}${entry.path}`}
      rel={rel}
      prefetch={false}
      className={`card flex items-center gap-3 p-4 transition-colors hover:border-accent ${rel === 'next' ? 'flex-row-reverse text-end' : ''}`}
    >
      <Icon of={rel === 'next' ? ArrowRight : ArrowLeft} className="shrink-0 text-muted max-sm:hidden rtl:rotate-180" />
      <span className="grid gap-0.5">
        <span className="text-xs text-muted">{tr(rel === 'next' ? 'gallery.next' : 'gallery.previous')}</span>
        <span className="text-sm font-medium">{tr(entry.title)}</span>
      </span>
    </Link>
  );
}

/** A demo under its title, live and as source. */
export function GalleryPage({ path, sources, keys, children }: GalleryPageProps): ReactNode {
  const tr = useTr();
  const entry = entryAt(path);
  const position = galleryPages.indexOf(entry);
  return (
    <>
      <p className="text-sm font-medium text-accent-text">{tr(entry.topicTitle)}</p>
      <h1 className="mt-1.5 text-3xl font-semibold tracking-tight">{tr(entry.title)}</h1>
      <p className="mt-3 max-w-2xl text-pretty text-muted">{tr(entry.summary)}</p>

      <section aria-label={tr('gallery.demo')} className="card mt-8 p-3 sm:p-6" data-demo>
        <WMessages keys={[...entry.toolkitKeys, ...keys]}>{children}</WMessages>
      </section>

      <h2 className="mt-10 text-lg font-semibold tracking-tight">{tr('gallery.source')}</h2>
      <div className="mt-4 grid gap-4">
        {sources.map((source) => (
          <CodeFigure key={source.name} {...source} />
        ))}
      </div>

      <nav aria-label={tr('gallery.more')} className="mt-10 grid grid-cols-2 gap-4">
        <Neighbour entry={galleryPages[position - 1]} rel="prev" />
        <Neighbour entry={galleryPages[position + 1]} rel="next" />
      </nav>
    </>
  );
}
