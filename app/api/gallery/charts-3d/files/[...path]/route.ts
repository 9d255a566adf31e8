import { chartResource } from 'next-weft/chart/node';
import { getTr } from 'next-weft/i18n/server';
import { resourceRoute } from 'next-weft/resource';
import { normalsChart } from '@/_gallery/demos/charts-3d/normals-chart';
import { routing } from '@/_site/routing';

// The ending of the path chooses the format: .svg, .png or .pdf.
const resource = chartResource(async (request) => {
  const query = new URL(request.url).searchParams;
  const { locale } = await getTr(routing.locales.find((name) => name === query.get('locale')) ?? 'en');
  return {
    chart: normalsChart,
    locale,
    theme: query.get('theme') === 'dark' ? 'dark' : 'light',
    width: 860,
    height: 560,
    pixelRatio: 2,
  };
});

export const { GET, HEAD } = resourceRoute(resource);
