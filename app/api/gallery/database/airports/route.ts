import { resourceRoute } from 'next-weft/resource';
import { airports } from '@/_gallery/demos/database/airports-resource';

export const { GET } = resourceRoute(airports);
