import { useTr } from 'next-weft/components/text';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button';

/** A source file of this repository, highlighted at build time. */
export interface SourceFile {
  name: string;
  html: string;
}

/** Highlighted code under its file name, with a copy button. */
export function CodeFigure({ name, html }: SourceFile): ReactNode {
  const tr = useTr();
  return (
    <figure className="card min-w-0 overflow-hidden">
      <figcaption className="flex h-11 items-center justify-between gap-4 border-b bg-surface-muted ps-4 pe-2">
        <code dir="ltr" className="truncate text-xs text-muted">
          {name}
        </code>
        <CopyButton label={tr('site.copy')} copiedLabel={tr('site.copied')} />
      </figcaption>
      <pre
        dir="ltr"
        lang="en"
        tabIndex={0}
        className="shiki overflow-x-auto p-4 text-[0.8125rem]/6 -outline-offset-2"
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </figure>
  );
}
