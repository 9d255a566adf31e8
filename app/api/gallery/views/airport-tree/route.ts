import { resourceRoute } from 'next-weft/resource';
import { airportTreeResource } from '@/_gallery/demos/views/airport-tree-resource';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(airportTreeResource);
