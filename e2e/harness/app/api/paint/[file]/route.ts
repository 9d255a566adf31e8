import { imageFolder, paintResource } from 'next-weft/paint/node';
import { resourceRoute } from 'next-weft/resource';
import { HEIGHT, scenes, WIDTH } from '../../../[locale]/paint/scenes';

export const { GET } = resourceRoute(
  paintResource((_request, { params }) => {
    const [name, format] = String(params.file).split('.');
    const images = imageFolder('e2e/harness/public');
    return { format, width: WIDTH, height: HEIGHT, pixelRatio: 2, images, paint: scenes[name].paint };
  }),
);
