import { resourceRoute } from 'next-weft/resource';
import { places } from '@/_gallery/demos/database/places-resource';

export const { GET } = resourceRoute(places);
