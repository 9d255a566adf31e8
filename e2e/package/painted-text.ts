import { expect, type APIRequestContext } from '@playwright/test';
import { WPainter } from 'next-weft/paint';
import { WRasterImage } from 'next-weft/paint/node';
import { differingPixels, readBitmap } from '../../lib/paint/testing/bitmap';
import { readPdf } from '../../lib/paint/testing/read-pdf';

const TEXT = 'Łódź Привет';

async function paintedHere(text: string) {
  const image = new WRasterImage('png', 120, 24, { pixelRatio: 3 });
  const painter = new WPainter(image);
  painter.drawText({ x: 4, y: 4 }, {}, text);
  painter.end();
  return readBitmap(await image.toBytes());
}

/** The starter's picture has real glyphs in the PNG, and real text in the PDF. */
export async function expectPaintedText(request: APIRequestContext, origin: string) {
  const file = async (format: string) =>
    (await request.get(`${origin}/api/picture/${format}`, { failOnStatusCode: true })).body();

  const png = await readBitmap(await file('png'));
  expect(differingPixels(png, await paintedHere(TEXT))).toBe(0);
  expect(differingPixels(png, await paintedHere('Lodz Привет'))).toBeGreaterThan(0);
  expect(differingPixels(png, await paintedHere('Łódź Пирвет'))).toBeGreaterThan(0);

  const pdf = await file('pdf');
  expect((await readPdf(pdf))[0].text).toBe(TEXT);
  expect(pdf.toString('latin1')).toMatch(/\/FontName \/[A-Z]{6}\+DejaVuSans\n[^]*\/FontFile2/);
}
