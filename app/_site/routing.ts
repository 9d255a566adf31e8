import { defineRouting } from 'next-intl/routing';

/** The website's languages, each under its own name for itself. */
export const LANGUAGES = { en: 'English', nl: 'Nederlands', ar: 'العربية' } as const;

export const routing = defineRouting({ locales: Object.keys(LANGUAGES), defaultLocale: 'en' });
