import { resourceRoute } from 'next-weft/resource';
import { airportsResource } from '@/_gallery/demos/views/airports-resource';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(airportsResource);
