import { tmpdir } from 'node:os';
import { WDirectoryResource, WMemoryResource, WUploadResource, WUrlSigner } from 'next-weft/resource';

const MIB = 1024 * 1024;

/** A test makes a folder in the system's temporary one, with `files` and `spool` in it, and names it in the URL. */
export const pathOf = (folder, name) => `${tmpdir()}/weft-test-${String(folder).replace(/\W/g, '')}/${name}`;

export const filesOf = (folder) =>
  new WDirectoryResource(pathOf(folder, 'files'), { internalPath: `/api/resources/${folder}/files` });

export const uploadTo = (folder, { mebibytes = 20, internalPath = `/api/resources/${folder}/upload` } = {}) =>
  new WUploadResource({
    internalPath,
    maxFileSize: mebibytes * MIB,
    spoolDirectory: pathOf(folder, 'spool'),
    async onUpload([file], { fields }) {
      await file.moveTo(pathOf(folder, `files/${file.clientFileName}`));
      return { size: file.size, ...Object.fromEntries(fields) };
    },
  });

const signer = new WUrlSigner({ secret: 'the secret of the harness, which protects nothing' });

export const signedNote = (name) =>
  new WMemoryResource('text/plain', `For ${name}`, {
    internalPath: `/api/resources/signed/${encodeURIComponent(name)}`,
    suggestedFileName: name,
    signer,
  });
