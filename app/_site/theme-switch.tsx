'use client';

import type { ReactNode } from 'react';
import { THEME_STORAGE_KEY } from './theme';

function switchTheme(): void {
  const root = document.documentElement;
  const theme = getComputedStyle(root).colorScheme === 'dark' ? 'light' : 'dark';
  root.dataset.theme = theme;
  try {
    localStorage.setItem(THEME_STORAGE_KEY, theme);
  } catch {
    // Without storage the choice lasts until the next page load.
  }
}

/** The button that switches between light and dark. */
export function ThemeSwitch({ children }: { children: ReactNode }): ReactNode {
  return (
    <button type="button" className="icon-button noscript:hidden" onClick={switchTheme}>
      {children}
    </button>
  );
}
