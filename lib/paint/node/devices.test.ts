import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import sharp from 'sharp';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { WLength } from '../../core/index.js';
import {
  WMeasurePaintDevice,
  WPainter,
  WRectF,
  WSvgImage,
  type WFontOptions,
  type WImageSource,
  type WPaintDevice,
} from '../index.js';
import { colorAt, inkSpan, readBitmap } from '../testing/bitmap.js';
import { paintOn } from '../testing/paint-on.js';
import { readPdf } from '../testing/read-pdf.js';
import { imageFolder, WPdfImage, WRasterImage } from './index.js';

vi.mock('@napi-rs/canvas', async (original) => {
  const skia = await original<typeof import('@napi-rs/canvas')>();
  return { ...skia, createCanvas: vi.fn(skia.createCanvas) };
});

const folder = mkdtempSync(path.join(tmpdir(), 'weft-paint-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('WRasterImage', () => {
  test.each(['png', 'jpeg', 'webp', 'gif'] as const)('gives a %s file at its pixel ratio', async (type) => {
    const image = paintOn(new WRasterImage(type, 60, 40, { pixelRatio: 2 }), (painter) =>
      painter.fillRect(new WRectF(0, 0, 30, 40), '#ff0000'),
    );
    const bytes = await image.toBytes();
    expect(await sharp(bytes).metadata()).toMatchObject({
      format: type,
      width: 120,
      height: 80,
      hasAlpha: type !== 'jpeg',
    });
    expect([image.width(), (await image.toBlob()).type]).toEqual([60, `image/${type}`]);
    const bitmap = await readBitmap(bytes);
    expect([...colorAt(bitmap, 50, 70), ...colorAt(bitmap, 70, 70)]).toEqual(
      [255, 0, 0, 255, 255, 255].map((value) => expect.closeTo(value, -1)),
    );
  });

  test('sets, gets and clears pixels, also between the strokes of a painter that clips and transforms', async () => {
    const image = new WRasterImage('png', 4, 1);
    const row = () => [0, 1, 2, 3].map((x) => image.getPixel(x, 0).toHex());
    image.setPixel(0, 0, '#0a141e80');
    expect(row()).toEqual(['#0a141e80', '#00000000', '#00000000', '#00000000']);
    expect([
      ...(
        await sharp(await image.toBytes())
          .raw()
          .toBuffer()
      ).subarray(0, 4),
    ]).toEqual([10, 20, 30, 128]);

    const painter = new WPainter(image);
    painter.translate(2, 0);
    painter.clip(new WRectF(0, 0, 1, 1));
    painter.fillRect(new WRectF(-9, 0, 20, 1), '#ff000080');
    expect(row()[2]).toBe('#ff000080');
    image.clear();
    image.setPixel(1, 0, '#0000ff');
    painter.fillRect(new WRectF(-9, 0, 20, 1), '#00ff00');
    painter.end();
    expect(row()).toEqual(['#ffffff', '#0000ff', '#00ff00', '#ffffff']);
    expect(colorAt(await readBitmap(await image.toBytes()), 1, 0)).toEqual([0, 0, 255]);
    for (const x of [-1, 4, 0.5]) expect(() => image.getPixel(x, 0)).toThrow('has no pixel');
  });

  test('keeps see-through colours in a PNG, and a file that was asked for is not changed by later painting', async () => {
    const image = paintOn(new WRasterImage('png', 2, 2), (painter) =>
      painter.fillRect(painter.viewPort(), '#ff660080'),
    );
    const asked = image.toBytes();
    image.clear('#000000');
    const pixel = [
      ...(
        await sharp(await asked)
          .raw()
          .toBuffer()
      ).subarray(0, 4),
    ];
    expect(pixel).toEqual([255, 102, 0, 128].map((value) => expect.closeTo(value, -0.5)));
  });

  test.each([
    [0, '#ff660080', 128],
    [8, '#ff660080', 128],
    [8, '#ff6600', 255],
  ])('pixel %i of an otherwise opaque PNG keeps %s', async (x, color, alpha) => {
    const image = paintOn(new WRasterImage('png', 9, 1), (painter) => {
      for (let at = 0; at < 9; at++) painter.fillRect(new WRectF(at, 0, 1, 1), at === x ? color : '#ffffff');
    });
    const asked = image.toBytes();
    image.clear('#000000');
    image.getPixel(0, 0);
    const pixel = [
      ...(
        await sharp(await asked)
          .raw()
          .toBuffer()
      ).subarray(4 * x, 4 * x + 4),
    ];
    expect(pixel).toEqual([255, 102, 0, alpha].map((value) => expect.closeTo(value, -0.5)));
  });

  test.each([
    ['a clip', (painter) => painter.clip(new WRectF(1, 0, 1, 1))],
    ['a transform', (painter) => painter.translate(1, 0)],
    ['an opacity', (painter) => painter.setOpacity(0)],
  ])('a background under %s leaves colours see-through', async (_name, setUp) => {
    const image = paintOn(new WRasterImage('png', 2, 1), (painter) => {
      painter.fillRect(painter.viewPort(), '#ff000080');
      setUp(painter);
      painter.fillRect(painter.viewPort(), '#ffffff');
    });
    expect([
      ...(
        await sharp(await image.toBytes())
          .raw()
          .toBuffer()
      ).subarray(0, 4),
    ]).toEqual([255, 0, 0, 128]);
  });

  test('a pixel that is set see-through on a background stays so after more painting', async () => {
    const image = paintOn(new WRasterImage('png', 2, 1), (painter) => painter.fillRect(painter.viewPort(), '#ffffff'));
    image.setPixel(0, 0, '#ff000080');
    paintOn(image, (painter) => painter.fillRect(new WRectF(1, 0, 1, 1), '#0000ff'));
    expect([
      ...(await sharp(await image.toBytes())
        .raw()
        .toBuffer()),
    ]).toEqual([255, 0, 0, 128, 0, 0, 255, 255]);
  });

  test('checks size and type before it allocates', () => {
    vi.mocked(createCanvas).mockClear();
    expect(() => new WRasterImage('png', 100_000, 10)).toThrow('from 1 to 16384');
    expect(() => new WRasterImage('png', 16_000, 16_000)).toThrow('33554432 in all');
    expect(() => new WRasterImage('png', 600, 400, { pixelRatio: 100 })).toThrow('60000 × 40000');
    expect(() => new WRasterImage('png', 600, 400, { pixelRatio: NaN })).toThrow('above 0');
    expect(() => new WRasterImage('webp', 16_384, 1)).toThrow('from 1 to 16383');
    for (const side of [0, -1, NaN, Infinity])
      expect(() => new WRasterImage('png', 10, side)).toThrow("device's height");
    expect(() => new WRasterImage('bmp' as never, 1, 1)).toThrow('png, jpeg, webp, gif');
    expect(createCanvas).not.toHaveBeenCalled();
    expect(new WRasterImage('png', 1, 1).width()).toBe(1);
    expect(createCanvas).toHaveBeenCalledOnce();
  });
});

describe('WPdfImage', () => {
  test('has pages of vectors and real text, in embedded fonts', async () => {
    const pdf = new WPdfImage(new WLength('210mm'), new WLength('297mm'), { title: 'Report' });
    const painter = new WPainter(pdf);
    painter.translate(100, 100);
    painter.clip(new WRectF(0, 0, 200, 50));
    painter.drawText({ x: 0, y: 0 }, {}, 'Łódź Привет office');
    pdf.newPage();
    painter.fillRect(new WRectF(-50, -50, 500, 500), '#ff0000');
    painter.drawText({ x: 0, y: 0 }, {}, 'Second');
    pdf.newPage();
    await expect(pdf.toBytes()).rejects.toThrow('end() first');
    painter.end();

    const bytes = await pdf.toBytes();
    const pages = await readPdf(bytes);
    expect(pages.map(({ text }) => text)).toEqual(['Łódź Привет office', 'Second', '']);
    expect(pdf.pageCount()).toBe(3);
    expect(pages[0]!.points).toEqual([expect.closeTo(595.3, 0), expect.closeTo(841.9, 0)]);
    expect([colorAt(pages[1]!.bitmap, 290, 140), colorAt(pages[1]!.bitmap, 310, 140)]).toEqual([
      [255, 0, 0],
      [255, 255, 255],
    ]);
    const source = Buffer.from(bytes).toString('latin1');
    expect(source).toMatch(/\/FontFile2/);
    expect(source).toContain('/Title (Report)');
    expect(source).not.toContain('/Subtype /Image');
    expect(bytes.length).toBeLessThan(30_000);

    expect(() => pdf.newPage()).toThrow('has been read');
    expect(() => paintOn(pdf, (again) => again.drawLine(0, 0, 1, 1))).toThrow('has been read');
    expect(await pdf.toBytes()).toEqual(bytes);
  });
});

describe('text', () => {
  const measures = (device: WPaintDevice, font: WFontOptions, text: string) => {
    const painter = new WPainter(device);
    painter.setFont(font);
    return [
      device.fontMetrics(),
      device.measureText(text),
      device.measureText(text, 70),
      device.measureText(text, 70, true),
    ];
  };

  /** The room that Skia gives a text, from where a block after it ends up. */
  const drawnWidth = async (image: WRasterImage, font: WFontOptions, text: string) => {
    const span = async (horizontal: 'left' | 'right') => {
      image.clear();
      paintOn(image, (painter) => {
        painter.setFont(font);
        painter.drawText({ x: image.width() / 2, y: 0 }, { horizontal }, text);
      });
      return inkSpan(await readBitmap(await image.toBytes()));
    };
    return (await span('left')).left - (await span('right')).left;
  };

  test('measures alike on every device', () => {
    const [first, ...others] = [
      new WSvgImage(9, 9),
      new WRasterImage('png', 9, 9),
      new WPdfImage(9, 9),
      new WMeasurePaintDevice(),
    ].map((device) => measures(device, { size: 17, weight: 'bold', specificFamilies: ['Arial'] }, 'Łódź Привет مرحبا'));
    expect(first![3]).toMatchObject({ text: 'Łódź ' });
    expect(others).toEqual([first, first, first]);
  });

  test.each<WFontOptions>([
    {},
    { weight: 'bold' },
    { style: 'italic' },
    { family: 'serif' },
    { family: 'serif', weight: 600 },
    { family: 'monospace' },
    { weight: 550 },
  ])('is drawn as wide as it is measured in %o', async (options) => {
    const font = { size: 30, ...options };
    const texts = [
      'AVATAR office To 1,234.5 €',
      'Łódź Привет Ωμέγα e\u0301',
      ...(options.family || options.style ? [] : ['السلام عليكم ورحمة', 'שלום עולם']),
    ];
    for (const text of texts) {
      const [, item] = measures(new WMeasurePaintDevice(), font, text) as [unknown, { width: number }];
      expect(
        Math.abs((await drawnWidth(new WRasterImage('png', 1200, 40), font, text)) - item.width),
        text,
      ).toBeLessThan(2);
    }
  });

  test('addFontCollection adds families to the device that asks for them', async () => {
    const fonts = path.join(folder, 'fonts');
    mkdirSync(path.join(fonts, 'deeper'), { recursive: true });
    copyFileSync(
      'node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2',
      path.join(fonts, 'deeper', 'mono.woff2'),
    );
    const font = { size: 20, specificFamilies: ['jetbrains mono'] };
    const [image, pdf] = [new WRasterImage('png', 400, 30), new WPdfImage(400, 30)];
    expect(() => image.addFontCollection(fonts, false)).toThrow('has 0 font files');
    expect(() => image.addFontCollection(path.join(fonts, 'missing'))).toThrow('found no folder');
    image.addFontCollection(fonts);
    pdf.addFontCollection(fonts);

    expect(await drawnWidth(image, font, 'iiiii')).toBe(60);
    expect(measures(image, font, 'iiiii')).toEqual(measures(pdf, font, 'iiiii'));
    expect(image.measureText('iiiii').width).toBeCloseTo(60);
    image.painter()!.end();
    expect(await drawnWidth(new WRasterImage('png', 400, 30), font, 'iiiii')).toBeLessThan(30);

    mkdirSync(path.join(folder, 'serif'));
    for (const file of ['DejaVuSerif.ttf', 'DejaVuSerif-Bold.ttf', 'DejaVuSerif-Italic.ttf']) {
      copyFileSync(`node_modules/dejavu-fonts-ttf/ttf/${file}`, path.join(folder, 'serif', file));
    }
    image.addFontCollection(path.join(folder, 'serif'));
    for (const [weight, width] of [
      [400, 96],
      [700, 114],
    ] as const) {
      expect(await drawnWidth(image, { size: 30, weight, specificFamilies: ['DejaVu Serif'] }, 'iiiiiiiiii')).toBe(
        width,
      );
    }

    writeFileSync(path.join(fonts, 'broken.ttf'), 'not a font');
    expect(() => image.addFontCollection(fonts, false)).toThrow('broken.ttf is not a font');
  });
});

describe('drawImage', () => {
  const red = sharp({ create: { width: 2, height: 2, channels: 3, background: '#ff0000' } });
  const draw = (uri: string, images?: WImageSource) =>
    paintOn(new WRasterImage('png', 2, 2, { images }), (painter) =>
      painter.drawImage({ x: 0, y: 0 }, { uri, width: 2, height: 2 }),
    ).getPixel(0, 0).red;

  test.each(['png', 'jpeg', 'webp', 'gif'] as const)(
    'reads a %s from a data URI or from what is allowed',
    async (format) => {
      const bytes = await red.clone().toFormat(format).toBuffer();
      expect(draw(`data:image/${format};base64,${bytes.toString('base64')}`)).toBeGreaterThan(250);
      expect(draw('logo', { logo: bytes })).toBeGreaterThan(250);
      expect(() => draw('logo', { logo: bytes.subarray(0, -12) })).toThrow('damaged');
    },
  );

  test('reads no other file, and fetches nothing', async () => {
    const allowed = path.join(folder, 'public');
    mkdirSync(allowed);
    const secret = path.join(folder, 'public-secret.png');
    for (const file of [secret, path.join(allowed, 'a b.png'), path.join(allowed, '.hidden.png')])
      await red.clone().toFile(file);
    symlinkSync(secret, path.join(allowed, 'link.png'));
    symlinkSync('.hidden.png', path.join(allowed, 'shown.png'));
    expect(() => draw('shown.png', imageFolder(allowed))).toThrow('may not read');
    const requests = vi.fn();
    const server = createServer().on('connection', requests);
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/a%20b.png`;

    expect(draw('/a%20b.png?v=2', imageFolder(allowed))).toBe(255);
    for (const uri of [
      secret,
      `file://${secret}`,
      url,
      '../public-secret.png',
      '/%2e%2e/public-secret.png',
      'link.png',
      '.hidden.png',
      '/',
      '%',
      'a\0',
    ]) {
      expect(() => draw(uri), uri).toThrow('may not read');
      expect(() => draw(uri, imageFolder(allowed)), uri).toThrow('may not read');
    }
    await new Promise((resolve) => server.close(resolve));
    expect(requests).not.toHaveBeenCalled();
  });

  test('refuses SVG, damaged files and huge ones', async () => {
    const png = await red.clone().png().toBuffer();
    const huge = Buffer.from(png);
    huge.writeUInt32BE(60_000, 16);
    expect(() => draw('a', { a: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>') })).toThrow('no PNG, JPEG');
    expect(() => draw('a', { a: png.subarray(0, 10) })).toThrow('damaged');
    expect(() => draw('a', { a: huge })).toThrow('60000 × 2 pixels');
    expect(() => draw('a', { a: new Uint8Array(2 ** 25 + 1) })).toThrow('Use a smaller file');
  });
});
