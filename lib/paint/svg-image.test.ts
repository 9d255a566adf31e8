import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { WColor, WLength, WString } from '../core/index.js';
import { unescapeXml } from '../core/xml-text.js';
import { WGradient, WRectF, WSvgImage, type WPaintFunction, type WSvgImageOptions } from './index.js';
import { paintOn } from './testing/paint-on.js';

const svgOf = (paint: WPaintFunction, options?: WSvgImageOptions) =>
  paintOn(new WSvgImage(100, 50, options), paint).rendered();
const idsOf = (svg: string) => [...svg.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);

/** librsvg reads with libxml2, which refuses whatever is not well-formed. */
const parse = (svg: string) => sharp(Buffer.from(svg)).metadata();

const clippedGradient =
  (color: string): WPaintFunction =>
  (painter) => {
    painter.clip(new WRectF(0, 0, 20, 20));
    for (const x of [0, 10]) painter.fillRect(new WRectF(x, 0, 9, 9), WGradient.linear(0, 0, 9, 0, [[0, color]]));
  };

test('is a whole image with its size, or a fragment', async () => {
  const image = paintOn(new WSvgImage(new WLength('1in'), 50, { title: 'A & B' }), clippedGradient('red'));
  expect(await parse(image.rendered())).toMatchObject({ format: 'svg', width: 96, height: 50 });
  expect(image.rendered()).toContain('<title>A &amp; B</title>');
  expect(new TextDecoder().decode(await image.toBytes())).toBe(image.rendered());

  const fragment = svgOf(clippedGradient('blue'), { paintUpdate: true });
  expect(fragment).toMatch(/^<g xmlns=.*<\/g>$/);
  const updated = await sharp(Buffer.from(image.rendered().replace(/<\/svg>$/, `${fragment}</svg>`)))
    .raw()
    .toBuffer();
  expect([...updated.subarray(0, 4)]).toEqual([0, 0, 255, 255]);
});

test('any text gives well-formed SVG', async () => {
  await expect(
    parse('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><text>\u0001</text></svg>'),
  ).rejects.toThrow();
  const awkward = fc.constantFrom(...'<>&"\'\0\u0008\u001b\n\ufffe\uffff', '\ud800', '\udc00', ']]>', '<!--', '&#0;');
  const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })) });
  await fc.assert(
    fc.asyncProperty(text, async (value) => {
      const paint: WPaintFunction = (painter) => {
        painter.setFont({ specificFamilies: [value] });
        painter.clip(painter.viewPort());
        painter.drawText({ x: 0, y: 0 }, {}, value);
        painter.drawText(painter.viewPort(), {}, 'wordWrap', value);
        painter.drawImage({ x: 0, y: 0 }, { uri: `/${value}`, width: 1, height: 1 });
      };
      const svg = svgOf(paint, { title: value, idPrefix: value });
      expect(svg).not.toMatch(/\p{Cs}/u);
      expect((await parse(svg)).format).toBe('svg');
    }),
  );
});

test('markup in a text stays text', () => {
  const text = '</text><script>"a" & \'b\'</script>';
  const svg = svgOf((painter) => painter.drawText({ x: 0, y: 0 }, {}, new WString('{1}').arg(text)));
  expect(unescapeXml(/>([^<]*)<\/text>/.exec(svg)![1]!)).toBe(text);
});

test('ids are the same each time, differ with content or prefix, and are defined once', () => {
  const ids = idsOf(svgOf(clippedGradient('red')));
  expect(ids).toHaveLength(2);
  expect(idsOf(svgOf(clippedGradient('red')))).toEqual(ids);
  expect(idsOf(svgOf(clippedGradient('blue')))[1]).not.toBe(ids[1]);
  expect(new Set([...ids, ...idsOf(svgOf(clippedGradient('red'), { idPrefix: '_R_1_' }))]).size).toBe(4);
});

test('a CSS variable stays one inline, and is its fallback in a file', () => {
  const paint: WPaintFunction = (painter) => painter.fillRect(painter.viewPort(), 'var(--brand, #11223380)');
  expect(svgOf(paint, { inline: true })).toContain('fill="var(--brand, #11223380)" d=');
  expect(svgOf(paint)).toContain('fill="#112233" fill-opacity=".502"');
});

test('is compact: a polygon with its own colour takes under 90 bytes, and shared attributes are written once', () => {
  const polygons = (colorOf: (index: number) => WColor) =>
    svgOf((painter) => {
      for (let index = 0; index < 1000; index++) {
        const [x, y] = [index / 1.3, (index * 7.77) % 400];
        painter.setPen({ color: colorOf(index), width: 0.5, joinStyle: 'round' });
        painter.setBrush(colorOf(index));
        painter.drawPolygon([
          { x, y },
          { x: x + 5.55, y: y + 1.23 },
          { x: x + 6.78, y: y + 7.89 },
          { x: x - 1.11, y: y + 6.54 },
        ]);
      }
    });
  expect(polygons((index) => new WColor(index % 256, 0, 0)).length).toBeLessThan(90_000);
  expect(polygons(() => new WColor(1, 2, 3)).match(/#010203|stroke-width/g)).toHaveLength(3);
});

test('embeds an allowed image once, links any other, and refuses a script', async () => {
  const logo = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const twice = (uri: string) =>
    svgOf((painter) => [0, 5].forEach((x) => painter.drawImage({ x, y: 0 }, { uri, width: 1, height: 1 })), {
      images: { logo },
    });
  expect(twice('logo').match(/data:image\/png;base64,/g)).toHaveLength(1);
  expect(twice('/a.png?b&c')).toContain('href="/a.png?b&amp;c"');
  expect(twice('constructor')).toContain('href="constructor"');
  expect(() => twice(' javascript:alert(1)')).toThrow('cannot link');
});

test('gets a new version, and says so, when it is painted on again', async () => {
  const image = paintOn(new WSvgImage(10, 10), clippedGradient('red'));
  const before = await image.getVersion();
  let changes = 0;
  image.dataChanged.connect(() => changes++);
  paintOn(image, clippedGradient('blue'));
  expect(changes).toBe(1);
  expect(await image.getVersion()).not.toBe(before);
  expect(new TextDecoder().decode(await image.toBytes())).toMatch(/#ff0000.*#0000ff/);
});
