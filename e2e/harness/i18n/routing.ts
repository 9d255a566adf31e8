import { defineRouting } from 'next-intl/routing';

export const routing = defineRouting({ locales: ['en', 'nl-BE', 'fr', 'pl', 'ar'], defaultLocale: 'en' });
