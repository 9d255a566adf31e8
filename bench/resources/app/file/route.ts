import { resourceRoute, WFileResource } from 'next-weft/resource';

export const { GET } = resourceRoute((request) => {
  const name = new URL(request.url).searchParams.has('small') ? 'small' : 'large';
  return new WFileResource('application/octet-stream', `${process.env.BENCH_FOLDER}/${name}`);
});
