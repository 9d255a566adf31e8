export { imageFolder } from './image-folder.js';
export { paintResource, type WPicture, type WPictureFormat } from './paint-resource.js';
export { WPdfImage, type WPdfImageOptions } from './pdf-image.js';
export { WRasterImage, type WRasterImageOptions, type WRasterType } from './raster-image.js';
