import { PDFiumLibrary } from '@hyzyla/pdfium';

let library: Promise<PDFiumLibrary> | undefined;

/** Each page as PDFium, Chrome's PDF engine, reads it: its size in points, its text, and RGBA pixels on white. */
export async function readPdf(bytes: Uint8Array, pixelRatio = 1) {
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(bytes);
  const pages = [];
  for (let index = 0; index < document.getPageCount(); index++) {
    const { originalWidth, originalHeight } = document.getPage(index).getOriginalSize();
    const text = document.getPage(index).getText();
    const [width, height] = [originalWidth, originalHeight].map((points) => Math.round((points / 0.75) * pixelRatio));
    const { data } = await document.getPage(index).render({ width, height, render: 'bitmap' });
    pages.push({ points: [originalWidth, originalHeight], text, bitmap: { width: width!, height: height!, data } });
  }
  document.destroy();
  return pages;
}
