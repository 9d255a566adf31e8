import { resourceRoute } from 'next-weft/resource';
import { uploadTo } from '../fixtures';

// The harness's proxy matches this one route, as an application's might by mistake.
export const { POST } = resourceRoute((request) => uploadTo(new URL(request.url).searchParams.get('folder')));
