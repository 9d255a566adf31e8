import { resourceRoute } from 'next-weft/resource';
import { csvResource } from '@/_weather/resources';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(csvResource);
