import { appendFileSync } from 'node:fs';
import { resourceRoute, WStreamResource } from 'next-weft/resource';
import { pathOf } from '../../fixtures';

/** Makes 1 GiB, and notes in a file each mebibyte, the end of the generator and each `handleAbort`. */
export const { GET } = resourceRoute((_request, { params }) => {
  const note = (event) => appendFileSync(/* turbopackIgnore: true */ pathOf(params.folder, 'log'), `${event}\n`);
  const resource = new WStreamResource('application/octet-stream', async function* () {
    try {
      for (let count = 0; count < 1024; count++) {
        note('piece');
        yield new Uint8Array(1024 * 1024);
      }
    } finally {
      note('finally');
    }
  });
  resource.handleAbort = () => note('abort');
  return resource;
});
