import { resourceRoute } from 'next-weft/resource';
import { signedNote } from '../../fixtures';

export const { GET } = resourceRoute((_request, { params }) => signedNote(params.name));
