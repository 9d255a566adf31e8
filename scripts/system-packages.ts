import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

/** The commands that install packages, by package manager. */
const INSTALLERS: Record<string, (names: string[]) => string[][]> = {
  'apt-get': (names) => [['update'], ['install', '-y', ...names]],
  dnf: (names) => [['install', '-y', ...names]],
  apk: (names) => [['add', ...names]],
  pacman: (names) => [['-S', '--noconfirm', ...names]],
};

/** The file that a command's name stands for. */
export function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

/** Installs packages, given their names for each package manager. It does nothing where that would need a password. */
export function installPackages(byManager: Record<string, string[]>): void {
  const isRoot = process.getuid?.() === 0;
  const [manager, names] = Object.entries(byManager).find(([command]) => onPath(command)) ?? [];
  if (!manager || !names || !(isRoot || spawnSync('sudo', ['-n', 'true']).status === 0)) return;

  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  for (const step of INSTALLERS[manager]?.(names) ?? []) {
    if (isRoot) spawnSync(manager, step, options);
    else spawnSync('sudo', ['-n', manager, ...step], options);
  }
}
