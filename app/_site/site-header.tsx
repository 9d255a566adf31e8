import { Moon, Sun } from 'lucide';
import { useTr } from 'next-weft/components/text';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Icon } from './icon';
import { LanguageSwitch } from './language-switch';
import { Logo } from './logo';
import { LANGUAGES } from './routing';
import { ThemeSwitch } from './theme-switch';

/** The bar at the top of every page. */
export function SiteHeader(): ReactNode {
  const tr = useTr();
  const locale = tr.locale.name;
  return (
    <header className="top-0 z-20 border-b bg-canvas sm:sticky">
      <div className="mx-auto flex max-w-7xl flex-wrap items-center gap-x-6 px-4 sm:px-6">
        <Link href={`/${locale}`} className="flex h-14 items-center gap-2.5 text-lg font-semibold tracking-tight">
          <Logo className="size-7" />
          Weft
        </Link>
        <div className="ms-auto flex items-center gap-2 sm:order-last">
          <LanguageSwitch label={tr('site.language')} current={locale} languages={LANGUAGES} />
          <ThemeSwitch>
            <Icon of={Moon} className="dark:hidden" />
            <span className="sr-only dark:hidden">{tr('site.theme.dark')}</span>
            <Icon of={Sun} className="not-dark:hidden" />
            <span className="sr-only not-dark:hidden">{tr('site.theme.light')}</span>
          </ThemeSwitch>
        </div>
      </div>
    </header>
  );
}
