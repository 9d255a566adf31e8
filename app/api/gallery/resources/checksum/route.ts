import { createHash } from 'node:crypto';
import { resourceRoute, WUploadResource } from 'next-weft/resource';

const checksum = new WUploadResource({
  maxFileSize: 20 * 1024 * 1024,
  maxTotalSize: 20 * 1024 * 1024,
  // Nothing calls file.moveTo(), so every file is deleted when the response ends.
  async onUpload(files): Promise<string[]> {
    const sums = files.map(async (file) => {
      const hash = createHash('sha256');
      for await (const chunk of file.stream()) hash.update(chunk);
      return hash.digest('hex');
    });
    return Promise.all(sums);
  },
});

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = resourceRoute(checksum);
