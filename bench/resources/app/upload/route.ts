import { resourceRoute, WUploadResource } from 'next-weft/resource';

export const { POST } = resourceRoute(new WUploadResource({ maxFileSize: 2 ** 30, onUpload: ([file]) => file.size }));
