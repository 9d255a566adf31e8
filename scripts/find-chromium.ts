import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { TOOLS } from './run-command.js';

/** The headless shell comes first: it runs the tests in half the time of the whole browser. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** The commands that install Chromium, by package manager. They run until one has worked. */
const INSTALLERS: Record<string, string[][]> = {
  'apt-get': [
    ['update'],
    ['install', '-y', 'chromium-headless-shell', 'fonts-dejavu-core'],
    ['install', '-y', 'chromium'],
  ],
  dnf: [['install', '-y', 'chromium']],
  apk: [['add', 'chromium']],
  pacman: [['-S', '--noconfirm', 'chromium']],
};

function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

function installed(): string | undefined {
  return [...NAMES.map(onPath), chromium.executablePath()].find((file) => file && existsSync(file));
}

function download(): string | undefined {
  spawnSync(process.execPath, [TOOLS.playwright, 'install', '--no-shell', 'chromium'], {
    stdio: 'inherit',
    timeout: 180_000,
  });
  return installed();
}

function installFromSystem(): string | undefined {
  const isRoot = process.getuid?.() === 0;
  const installer = Object.entries(INSTALLERS).find(([name]) => onPath(name));
  if (!installer || !(isRoot || spawnSync('sudo', ['-n', 'true']).status === 0)) return undefined;

  const [manager, steps] = installer;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  for (const step of steps) {
    if (isRoot) spawnSync(manager, step, options);
    else spawnSync('sudo', ['-n', manager, ...step], options);
    if (installed()) break;
  }
  return installed();
}

/** The path of a Chromium: the one that CHROMIUM_PATH names, else an installed one, else one that it installs. */
export function findChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);

  const found = chosen || (installed() ?? download() ?? installFromSystem());
  if (found) return found;
  throw new Error(
    'Chromium was not found and could not be installed. Install it (`npx playwright install chromium`, or ' +
      '`sudo apt-get install chromium`), or set CHROMIUM_PATH to a Chromium or Chrome.',
  );
}
