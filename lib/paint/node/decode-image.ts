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

/** Skia decodes lazily, and would draw a file that was cut off as nothing, without a word. */
function isComplete(type: string, { buffer, byteOffset, length }: Uint8Array): boolean {
  const file = Buffer.from(buffer, byteOffset, length);
  if (type === 'image/png') return file.lastIndexOf('IEND') > 0;
  if (type === 'image/webp') return file.readUInt32LE(4) + 8 <= length;
  return file.lastIndexOf(Buffer.from(type === 'image/gif' ? [0x00, 0x3b] : [0xff, 0xd9])) > 0;
}

/** Decodes an image that the application allows. Its size is read from the header, before any pixel is allocated. */
export function decodeImage(uri: string, images: WImageSource | undefined): Image {
  const bytes = bytesOf(uri, images);
  const type = imageType(uri, bytes);
  const damaged = (): Error => new Error(`The image ${quoteUri(uri)} is a damaged ${type} file. Replace it.`);
  if (!isComplete(type, bytes)) throw damaged();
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
