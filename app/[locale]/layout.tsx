import type { ReactNode } from 'react';
import { routing } from '@/_site/routing';
import { SiteDocument } from '@/_site/site-document';

export const dynamicParams = false;

export function generateStaticParams(): { locale: string }[] {
  return routing.locales.map((locale) => ({ locale }));
}

export default function RootLayout({ children }: LayoutProps<'/[locale]'>): ReactNode {
  return <SiteDocument>{children}</SiteDocument>;
}
