// Installs the package in a new application, as a user would: from a packed file, and from a git URL.
// Each is deployed from its standalone output, on a host without fonts.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, visit } from '../support/test';
import { command, NEXT, npm, pinned, run, withDeployment, withServer } from './outside';
import { expectPaintedText } from './painted-text';

const PEERS = pinned('next', 'next-intl', 'react', 'react-dom', 'typescript', '@types/react', '@types/node');

let root: string;
let checkout: string;

test.beforeEach(async () => {
  root = mkdtempSync(path.join(tmpdir(), 'weft-install-'));
  // A copy, since `prepare` empties dist under the other tests, and a git URL sees only what is committed.
  checkout = path.join(root, 'checkout');
  const left = /^(\.git|\.next|\.weft|dist|node_modules|test-results|screenshots)$/;
  cpSync('.', checkout, { recursive: true, filter: (file) => !left.test(path.basename(file)) });
});

test.afterEach(() => rmSync(root, { recursive: true, force: true }));

async function newApplication(weft: string) {
  const app = path.join(root, 'app');
  cpSync('e2e/package/starter', app, { recursive: true });
  writeFileSync(path.join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await npm(app, 'install', '--prefer-offline', '--no-audit', weft, ...PEERS);
  return app;
}

async function expectWorking(app: string, bundler: string, page, request) {
  const { stdout, stderr } = await run(app, [NEXT, 'build', bundler]);
  expect(stdout + stderr).not.toMatch(/warning/i);

  await withDeployment(app, async (origin) => {
    expect(await (await visit(page, origin)).text()).toContain('Apple 49');
    await expect(page.getByRole('heading')).toHaveText('Fruit shop');
    await expect(page.getByRole('searchbox', { name: 'Find fruit' })).toBeVisible();
    await page.getByRole('gridcell', { name: 'Apple 0' }).click();
    await page.keyboard.press('Control+End');
    await expect(page.getByRole('gridcell', { name: 'Apple 499' })).toBeInViewport();

    await expect(page.getByRole('list')).toHaveCSS('list-style-type', 'none');
    await page.getByRole('link', { name: 'About' }).click();
    await expect(page.locator('[aria-current=page]')).toHaveText('About');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('About');

    const part = await request.get(`${origin}/api/hello`, { headers: { range: 'bytes=1-3' } });
    expect([part.status(), await part.text()]).toEqual([206, 'ell']);
    await expectPaintedText(request, origin);
  });
}

const failureOf = (running) =>
  running.then(
    () => 'it succeeded',
    ({ stdout, stderr }) => stdout + stderr,
  );

test('the packed file works with Turbopack, checks keys, and follows message files', async ({ page, request }) => {
  symlinkSync(path.resolve('node_modules'), path.join(checkout, 'node_modules'), 'junction');
  const packed = (await npm(checkout, 'pack', '--silent')).stdout.trim().split('\n').at(-1)!;
  const { stdout: contents } = await command(checkout, 'tar', ['-tzf', packed]);
  expect(contents).toContain('package/dist/lib/core/index.d.ts');
  expect(contents).not.toMatch(/\.test\.|\/testing\/|package\/app\//);

  const app = await newApplication(path.join(checkout, packed));
  await expectWorking(app, '--turbopack', page, request);
  expect((await npm(app, 'exec', '--no', 'weft', 'messages', 'check')).stdout).toContain('No problems');

  await test.step('a wrong key fails to compile', async () => {
    writeFileSync(path.join(app, 'wrong.ts'), "import { WString } from 'next-weft/core';\nWString.tr('shop.titel');");
    expect(await failureOf(run(app, ['node_modules/typescript/bin/tsc', '--pretty', 'false']))).toMatch(
      /^wrong\.ts\(2,12\).*shop\.titel/,
    );
    rmSync(path.join(app, 'wrong.ts'));
  });

  const file = path.join(app, 'messages/shop.xml');
  const original = readFileSync(file, 'utf8');
  const saveAbout = (text: string) => writeFileSync(file, original.replace('>About<', `>${text}<`));

  await test.step('in development a save shows, and a broken save keeps the last good text', () =>
    withServer(app, [NEXT, 'dev', '--hostname=localhost'], process.env, async (origin, log) => {
      await visit(page, `${origin}/about`);
      saveAbout('About us');
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('About us', { timeout: 60_000 });
      saveAbout('<b>About');
      await expect.poll(log).toMatch(/shop\.xml:3: /);
      expect(await (await request.get(`${origin}/about`)).text()).toContain('About us');
      await page.close();
    }));

  expect(await failureOf(run(app, [NEXT, 'build']))).toMatch(/shop\.xml:3: <\/message> comes while <b>/);
});

test('a git URL works with webpack', async ({ page, request }) => {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Copy']])
    await command(checkout, 'git', [...identity, ...step]);
  await expectWorking(await newApplication(`git+${pathToFileURL(checkout)}`), '--webpack', page, request);
});
