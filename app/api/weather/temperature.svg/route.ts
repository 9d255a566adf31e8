import { resourceRoute } from 'next-weft/resource';
import { temperatureResource } from '@/_weather/temperature-resource';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(temperatureResource);
