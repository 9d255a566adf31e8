// Installs the packed package into a new application, and paints from its standalone output on a host without fonts.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { WPainter } from 'next-weft/paint';
import { WRasterImage } from 'next-weft/paint/node';
import { differingPixels, readBitmap } from '../../lib/paint/testing/bitmap';
import { readPdf } from '../../lib/paint/testing/read-pdf';
import { freePort } from '../../scripts/free-port';

const TEXT = 'Łódź Привет';

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'next.config.js': `import { withWeft } from 'next-weft/plugin';
    export default withWeft({ output: 'standalone' });`,
  'app/picture/[format]/route.js': `import { paintResource } from 'next-weft/paint/node';
    import { resourceRoute } from 'next-weft/resource';
    const paint = (painter) => painter.drawText({ x: 4, y: 4 }, {}, '${TEXT}');
    export const { GET } = resourceRoute(
      paintResource((request, { params }) => ({ format: params.format, width: 120, height: 24, pixelRatio: 3, paint })),
    );`,
};

const run = (cwd: string, args: string[], env = process.env) =>
  promisify(execFile)(process.execPath, args, { cwd, env, maxBuffer: 2 ** 26 });
const npm = (cwd: string, ...args: string[]) => run(cwd, [process.env.npm_execpath!, ...args]);
const manifestOf = (folder: string) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

async function paintedHere(text: string) {
  const image = new WRasterImage('png', 120, 24, { pixelRatio: 3 });
  const painter = new WPainter(image);
  painter.drawText({ x: 4, y: 4 }, {}, text);
  painter.end();
  return readBitmap(await image.toBytes());
}

test.describe.configure({ mode: 'serial' });

let root: string;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  root = mkdtempSync(path.join(tmpdir(), 'weft-standalone-'));
  // Packing the repository itself would run `prepare`, which empties dist under the other tests.
  const { scripts, ...manifest } = manifestOf('.');
  for (const entry of manifest.files) cpSync(entry, path.join(root, 'package', entry), { recursive: true });
  writeFileSync(path.join(root, 'package', 'package.json'), JSON.stringify(manifest));
  await npm(root, 'pack', './package');

  for (const [file, text] of Object.entries(FILES)) {
    mkdirSync(path.dirname(path.join(root, 'app', file)), { recursive: true });
    writeFileSync(path.join(root, 'app', file), text);
  }
  const peers = ['next', 'next-intl', 'react', 'react-dom'].map(
    (name) => `${name}@${manifestOf(`node_modules/${name}`).version}`,
  );
  const packed = `../${manifest.name}-${manifest.version}.tgz`;
  await npm(path.join(root, 'app'), 'install', '--prefer-offline', '--ignore-scripts', '--no-audit', packed, ...peers);
});

test.afterAll(() => rmSync(root, { recursive: true, force: true }));

for (const bundler of ['turbopack', 'webpack']) {
  test(`${bundler}: real glyphs in the PNG and real text in the PDF`, async ({ request }) => {
    const [app, away, deployed] = ['app', 'away', bundler].map((name) => path.join(root, name));
    const { stdout, stderr } = await run(app, ['node_modules/next/dist/bin/next', 'build', `--${bundler}`]);
    expect(stdout + stderr).not.toMatch(/warning/i);
    cpSync(path.join(app, '.next', 'standalone'), deployed, { recursive: true, verbatimSymlinks: true });
    // No path that the build wrote down may still lead anywhere.
    renameSync(app, away);
    const noFonts = path.join(root, 'fonts.conf');
    writeFileSync(noFonts, '<fontconfig/>');

    const port = await freePort();
    const env = {
      NODE_ENV: 'production',
      PORT: `${port}`,
      HOSTNAME: '127.0.0.1',
      DISABLE_SYSTEM_FONTS_LOAD: '1',
      FONTCONFIG_FILE: noFonts,
    } as const;
    const countFonts = "console.log(require('@napi-rs/canvas').GlobalFonts.families.length)";
    expect((await run(deployed, ['--input-type=commonjs', '-e', countFonts], env)).stdout.trim()).toBe('0');

    const server = spawn(process.execPath, ['server.js'], {
      cwd: deployed,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const exited = once(server, 'exit');
    try {
      const file = async (format: string) =>
        (await request.get(`http://127.0.0.1:${port}/picture/${format}`, { failOnStatusCode: true })).body();
      await expect(() => file('svg')).toPass({ timeout: 30_000 });
      const png = await readBitmap(await file('png'));
      expect(differingPixels(png, await paintedHere(TEXT))).toBe(0);
      expect(differingPixels(png, await paintedHere('Lodz Привет'))).toBeGreaterThan(0);
      expect(differingPixels(png, await paintedHere('Łódź Пирвет'))).toBeGreaterThan(0);

      const pdf = await file('pdf');
      expect((await readPdf(pdf))[0].text).toBe(TEXT);
      expect(pdf.toString('latin1')).toMatch(/\/FontName \/[A-Z]{6}\+DejaVuSans\n[^]*\/FontFile2/);
    } finally {
      server.kill('SIGKILL');
      await exited;
      renameSync(away, app);
    }
  });
}
