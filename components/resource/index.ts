export { WAnchor, type WAnchorProps } from './anchor.js';
export { WFileUpload, type WFileUploadProps } from './file-upload.js';
export { WImage, type WImageProps } from './image.js';
