import { getRequestConfig } from 'next-intl/server';
import { loadCatalog } from 'next-weft/i18n/server';

export default getRequestConfig(async () => ({ locale: 'en', messages: await loadCatalog('en') }));
