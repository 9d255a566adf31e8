// Paints the same scenes as SVG, canvas, PNG and PDF, and compares the pixels of every pair.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { colorAt, differingPixels, readBitmap, type Bitmap } from '../../../lib/paint/testing/bitmap';
import { readPdf } from '../../../lib/paint/testing/read-pdf';
import { expect, test, visit } from '../../support/test';
import { HEIGHT, scenes, WIDTH } from '../app/[locale]/paint/scenes';

const RATIO = 2;

/** Of 153,600. One wrong letter or cap gives more than twice as many, as the last test shows. */
const MAX_DIFFERING_PIXELS = 12;

const FACES = [
  ['DejaVu Sans', 'DejaVuSans', {}],
  ['DejaVu Sans', 'DejaVuSans-Bold', { weight: '700' }],
  ['DejaVu Sans', 'DejaVuSans-Oblique', { style: 'italic' }],
  ['DejaVu Serif', 'DejaVuSerif', {}],
  ['DejaVu Sans Mono', 'DejaVuSansMono-Bold', { weight: '700' }],
] as const;

test.use({ deviceScaleFactor: RATIO, viewport: { width: 3 * WIDTH, height: HEIGHT * Object.keys(scenes).length } });

/** The machine may have no fonts at all, so the browser gets the bundled ones. */
async function loadFonts(page: Page) {
  await page.route('**/fonts/*.ttf', (route) =>
    route.fulfill({
      body: readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${route.request().url().split('/').at(-1)}`),
    }),
  );
  await page.evaluate(async (faces) => {
    const reported = new Promise((resolve) => document.fonts.addEventListener('loadingdone', resolve));
    const loading = faces.map(
      ([family, file, descriptors]) => new FontFace(family, `url(/fonts/${file}.ttf)`, descriptors),
    );
    for (const face of loading) document.fonts.add(face);
    await Promise.all([reported, ...loading.map((face) => face.load())]);
    await document.fonts.ready;
  }, FACES);
}

function cell(sheet: Bitmap, column: number, row: number): Bitmap {
  const [width, height] = [WIDTH * RATIO, HEIGHT * RATIO];
  const lines = Array.from({ length: height }, (_, y) => {
    const start = 4 * ((row * height + y) * sheet.width + column * width);
    return sheet.data.subarray(start, start + 4 * width);
  });
  return { width, height, data: Buffer.concat(lines) };
}

function problemsOf(name: string, outputs: Record<string, Bitmap>) {
  const problems: string[] = [];
  const entries = Object.entries(outputs);
  for (const [index, [output, bitmap]] of entries.entries()) {
    for (const [x, y, color] of scenes[name].probes) {
      const found = colorAt(bitmap, x * RATIO, y * RATIO);
      const wrong = [...Buffer.from(color.slice(1), 'hex')].some(
        (wanted, channel) => Math.abs(wanted - found[channel]) > 6,
      );
      if (wrong) problems.push(`${name}: ${output} has ${found} at (${x}, ${y}), not ${color}`);
    }
    for (const [other, otherBitmap] of entries.slice(0, index)) {
      const count = differingPixels(bitmap, otherBitmap, scenes[name].smallText ? 2 : 1);
      if (count > MAX_DIFFERING_PIXELS) problems.push(`${name}: ${output} and ${other} differ in ${count} pixels`);
    }
  }
  return problems;
}

test('every scene has the same pixels on every device', async ({ page, request }, testInfo) => {
  const file = async (name: string) => (await request.get(`/app/api/paint/${name}`, { failOnStatusCode: true })).body();
  await visit(page, '/app/en/paint/contract');
  await expect(page.locator('[id$=-canvas] svg')).toHaveCount(0);
  await loadFonts(page);
  for (const name of Object.keys(scenes)) {
    await page
      .locator(`#${name}-canvas`)
      .evaluate(
        (canvas, svg) => canvas.after(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement),
        String(await file(`${name}.svg`)),
      );
  }
  const files: Record<string, Bitmap>[] = [];
  for (const name of Object.keys(scenes)) {
    files.push({
      png: await readBitmap(await file(`${name}.png`)),
      pdf: (await readPdf(await file(`${name}.pdf`), RATIO))[0].bitmap,
    });
  }
  await page.waitForLoadState('networkidle');

  const sheet = await readBitmap(await page.screenshot());
  const problems: string[] = [];
  for (const [row, name] of Object.keys(scenes).entries()) {
    const outputs = {
      inlineSvg: cell(sheet, 0, row),
      canvas: cell(sheet, 1, row),
      svgFile: cell(sheet, 2, row),
      ...files[row],
    };
    const found = problemsOf(name, outputs);
    problems.push(...found);
    if (found.length === 0) continue;
    const stacked = Buffer.concat(Object.values(outputs).map(({ data }) => data));
    const raw = { width: WIDTH * RATIO, height: 5 * HEIGHT * RATIO, channels: 4 } as const;
    await sharp(stacked, { raw }).toFile(testInfo.outputPath(`${name}.png`));
  }
  expect(problems).toEqual([]);
});

test('the comparison notices one wrong letter, cap or shade', async () => {
  const draw = (letter: string, cap: string, shade: string) => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH * RATIO}" height="${HEIGHT * RATIO}" viewBox="0 0 ${WIDTH} ${HEIGHT}">
      <path d="${letter}" fill="none" stroke="#000" stroke-width="1.5"/>
      <path d="M50 20h50" stroke="#000" stroke-width="4" stroke-linecap="${cap}"/>
      <path d="M50 50h5v5h-5z" fill="${shade}"/></svg>`;
    return readBitmap(Buffer.from(svg));
  };
  const [E, F] = ['M18 10h-8v12h8M10 16h7', 'M18 10h-8v12M10 16h7'];
  const right = await draw(E, 'butt', '#888');
  for (const wrong of [draw(F, 'butt', '#888'), draw(E, 'square', '#888'), draw(E, 'butt', '#aaa')]) {
    expect(differingPixels(right, await wrong, 2)).toBeGreaterThan(2 * MAX_DIFFERING_PIXELS);
  }
});
