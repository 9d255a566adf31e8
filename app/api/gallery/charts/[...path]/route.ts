import { WCartesianChart } from 'next-weft/chart';
import { chartResource } from 'next-weft/chart/node';
import { WString } from 'next-weft/core';
import { getTr } from 'next-weft/i18n/server';
import { resourceRoute } from 'next-weft/resource';
import { electricity } from '@/_data/chart-data';
import { routing } from '@/_site/routing';

const chart = new WCartesianChart({
  model: electricity(),
  title: WString.tr('demo.charts.total'),
  stacked: true,
  x: { column: 'year', scale: 'category' },
  y: { unit: 'GWh' },
  series: ['fossil', 'nuclear', 'renewable'].map((column) => ({ column, type: 'bar' })),
});

// The ending of the path chooses the format: .svg, .png or .pdf.
const resource = chartResource(async (request) => {
  const query = new URL(request.url).searchParams;
  const { locale } = await getTr(routing.locales.find((name) => name === query.get('locale')) ?? 'en');
  return { chart, locale, theme: query.get('theme') === 'dark' ? 'dark' : 'light', pixelRatio: 2 };
});

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(resource);
