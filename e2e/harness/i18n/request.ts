import { getRequestConfig } from 'next-intl/server';
import { loadCatalog } from 'next-weft/i18n/server';
import * as rootParams from 'next/root-params';

export default getRequestConfig(async ({ locale: chosen }) => {
  const locale = chosen ?? (await rootParams.locale()) ?? 'en';
  return { locale, messages: await loadCatalog(locale) };
});
