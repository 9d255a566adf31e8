import { Image } from '@napi-rs/canvas';
import { imageDimensionsFromData } from 'image-dimensions';
import { checkImageBytes, findImage, imageType, quoteUri, type WImageSource } from '../image-source.js';
import { checkBitmapSize } from '../limits.js';

function bytesOf(uri: string, images: WImageSource | undefined): Uint8Array {
  const header = /^data:[^,]{0,200};base64,/i.exec(uri)?.[0];
  if (header) {
    checkImageBytes(uri, ((uri.length - header.length) * 3) / 4);
    return Buffer.from(uri.slice(header.length), 'base64');
  }
  const bytes = findImage(images, uri);
  if (bytes) return bytes;
  throw new Error(
    `drawImage may not read ${quoteUri(uri)}. The server fetches nothing by itself: allow the image in the device's ` +
      "`images` option, as in imageFolder('public'), or use a base64 data: URI.",
  );
}

/** Decodes an image that the application allows. Its size is read from the header, before any pixel is allocated. */
export function decodeImage(uri: string, images: WImageSource | undefined): Image {
  const bytes = bytesOf(uri, images);
  const damaged = (): Error =>
    new Error(`The image ${quoteUri(uri)} is a damaged ${imageType(uri, bytes)} file. Replace it.`);
  imageType(uri, bytes);
  const size = imageDimensionsFromData(bytes);
  if (!size) throw damaged();
  checkBitmapSize(`The image ${quoteUri(uri)}`, size.width, size.height);
  const image = new Image();
  // Without a listener a failure would also be reported later, outside this call.
  image.onerror = () => undefined;
  image.src = bytes;
  if (!image.complete || image.naturalWidth === 0) throw damaged();
  return image;
}
