import { resourceRoute } from 'next-weft/resource';
import { resource } from '../cells';

export const { GET } = resourceRoute(resource);
