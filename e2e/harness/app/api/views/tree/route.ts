import { resourceRoute } from 'next-weft/resource';
import { tree } from '../../../[locale]/views/resources';

export const { GET, POST } = resourceRoute(tree);
