import { hasLocale } from 'next-intl';
import { getRequestConfig } from 'next-intl/server';
import { loadCatalog } from 'next-weft/i18n/server';
import { headers } from 'next/headers';
import * as rootParams from 'next/root-params';
import { routing } from './routing';

export default getRequestConfig(async ({ locale: chosen }) => {
  // The 404 page is outside [locale]; it goes by the language that the proxy found.
  const asked = chosen ?? (await rootParams.locale()) ?? (await headers()).get('x-next-intl-locale');
  const locale = hasLocale(routing.locales, asked) ? asked : routing.defaultLocale;
  return { locale, messages: await loadCatalog(locale) };
});
