import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { TOOLS } from './run-command.js';
import { installPackages, onPath } from './system-packages.js';

/** The headless shell comes first: it runs the tests in half the time of the whole browser. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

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
  installPackages({ 'apt-get': ['chromium-headless-shell', 'fonts-dejavu-core'] });
  if (!installed())
    installPackages({ 'apt-get': ['chromium'], dnf: ['chromium'], apk: ['chromium'], pacman: ['chromium'] });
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
