import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base } from './test';

interface Folder {
  /** Its name in the harness's URLs. */
  id: string;
  /** The URL path of its routes. */
  api: string;
  path(name: string): string;
  list(name: 'files' | 'spool'): Promise<string[]>;
}

/** `test` with a temporary folder that the harness serves files from and takes uploads into. */
export const test = base.extend<{ folder: Folder }>({
  folder: async ({ baseURL }, use) => {
    const root = await mkdtemp(path.join(tmpdir(), 'weft-test-'));
    const id = root.slice(-6);
    await Promise.all(['files', 'spool'].map((name) => mkdir(path.join(root, name))));
    await use({
      id,
      api: `${baseURL}/app/api/resources/${id}`,
      path: (name) => path.join(root, name),
      list: (name) => readdir(path.join(root, name), { recursive: true }),
    });
    await rm(root, { recursive: true });
  },
});
