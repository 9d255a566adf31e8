import { resourceRoute } from 'next-weft/resource';
import { daysResource } from '@/_weather/resources';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(daysResource);
