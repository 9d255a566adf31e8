import type { ReactNode } from 'react';

interface NoticeProps {
  code: string;
  title: string;
  text: string;
  /** The ways onward. */
  children: ReactNode;
}

/** A page that only says what went wrong. */
export function Notice({ code, title, text, children }: NoticeProps): ReactNode {
  return (
    <main
      id="content"
      className="mx-auto grid max-w-xl grow content-center justify-items-center gap-4 px-4 py-24 text-center"
    >
      <title>{`${title} · Weft`}</title>
      <p className="rounded-full bg-accent-soft px-3 py-1 font-mono text-sm font-medium text-accent-text">{code}</p>
      <h1 className="text-4xl font-semibold tracking-tight text-balance">{title}</h1>
      <p className="text-lg text-pretty text-muted">{text}</p>
      <div className="mt-4 flex flex-wrap justify-center gap-3">{children}</div>
    </main>
  );
}
