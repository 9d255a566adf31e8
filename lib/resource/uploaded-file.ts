import { createReadStream } from 'node:fs';
import { copyFile, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { lazyStream } from './byte-stream.js';
import type { WUploadedFile } from './resource-options.js';

/** A rename cannot leave its file system, so copy beside the target first: nobody ever sees half a file there. */
async function moveAcrossDevices(from: string, to: string): Promise<void> {
  const beside = [dirname(to), `.weft-${crypto.randomUUID()}`].join(sep);
  try {
    await copyFile(/* turbopackIgnore: true */ from, /* turbopackIgnore: true */ beside);
    await rename(beside, to);
  } finally {
    await rm(beside, { force: true });
  }
}

/** An uploaded file in its temporary place. */
export function uploadedFile(facts: Omit<WUploadedFile, 'stream' | 'bytes' | 'moveTo'>): WUploadedFile {
  let path = facts.spoolFileName;
  return {
    ...facts,
    stream: () => lazyStream(() => createReadStream(/* turbopackIgnore: true */ path)),
    bytes: () => readFile(/* turbopackIgnore: true */ path),
    async moveTo(target) {
      await mkdir(dirname(target), { recursive: true });
      await rename(path, target).catch((error: NodeJS.ErrnoException) =>
        error.code === 'EXDEV' ? moveAcrossDevices(path, target) : Promise.reject(error),
      );
      path = target;
    },
  };
}
