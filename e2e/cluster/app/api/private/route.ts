import { resourceRoute } from 'next-weft/resource';
import { note } from '../../data';

export const { GET } = resourceRoute(note);
