import { chartResource } from 'next-weft/chart/node';
import { getTr } from 'next-weft/i18n/server';
import { routing } from '@/_site/routing';
import { temperatureChart } from './temperature-chart';

/** The chart as a file. The ending of the path chooses the format, and `?locale=` the language. */
export const temperatureResource = chartResource(async (request) => {
  const asked = new URL(request.url).searchParams.get('locale');
  const { locale } = await getTr(routing.locales.find((name) => name === asked) ?? routing.defaultLocale);
  return { chart: temperatureChart, locale, width: 960, height: 420, pixelRatio: 2 };
});
