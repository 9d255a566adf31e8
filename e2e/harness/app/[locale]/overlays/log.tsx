'use client';

import { useState } from 'react';

/** What the widgets have reported, for a test to read. */
export function useLog() {
  const [lines, setLines] = useState<string[]>([]);
  const log = (line: string) => setLines((before) => [...before, line]);
  return [log, <output key="log">{lines.join('; ')}</output>] as const;
}

/** Notes something where it outlasts a navigation. */
export function note(line: string) {
  sessionStorage.setItem('notes', `${sessionStorage.getItem('notes') ?? ''}${line};`);
}
