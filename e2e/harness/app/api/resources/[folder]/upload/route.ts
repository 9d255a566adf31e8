import { resourceRoute } from 'next-weft/resource';
import { uploadTo } from '../../fixtures';

export const { POST } = resourceRoute((request, { params }) =>
  uploadTo(params.folder, { mebibytes: Number(new URL(request.url).searchParams.get('mebibytes') ?? 20) }),
);
