import { resourceRoute } from 'next-weft/resource';
import { airportTreeResource } from '@/_gallery/demos/views/airport-tree-resource';

export const { GET } = resourceRoute(airportTreeResource);
