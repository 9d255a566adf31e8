import { resourceRoute } from 'next-weft/resource';
import { filesOf } from '../../../fixtures';

export const { GET, HEAD, POST, OPTIONS } = resourceRoute((_request, { params }) => filesOf(params.folder));
