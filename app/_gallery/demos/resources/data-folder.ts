import { WDirectoryResource } from 'next-weft/resource';

export const dataFolder = new WDirectoryResource('app/_data', { internalPath: '/api/gallery/resources/data' });
