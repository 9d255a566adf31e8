import { WResourceError } from '../../lib/resource/resource-error.js';
import type { SendFile } from '../../lib/resource/upload-queue.js';

/** Posts each file as a multipart request. It uses XMLHttpRequest, since `fetch` tells nothing of an upload's progress. */
export function fileSender(url: string, name: string, fields: Readonly<Record<string, string>>): SendFile {
  return async (file, signal, onProgress) => {
    const form = new FormData();
    for (const [field, value] of Object.entries(fields)) form.append(field, value);
    form.append(name, file);

    const request = new XMLHttpRequest();
    await new Promise((resolve, reject) => {
      request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0);
      request.onload = resolve;
      request.onerror = request.onabort = reject;
      signal.addEventListener('abort', () => request.abort());
      request.open('POST', url);
      request.send(form);
    });

    const { status, responseText, responseURL } = request;
    const type = request.getResponseHeader('Content-Type') ?? '';
    if (status >= 400) {
      throw await WResourceError.fromResponse(
        new Response(responseText, { status, headers: { 'Content-Type': type } }),
      );
    }
    // A sign-in page at the end of a redirect answers 200 too.
    if (type.startsWith('text/html') && responseURL !== new URL(url, location.href).href) {
      throw new WResourceError(403, 'redirected', `The upload was redirected to the page ${responseURL}.`);
    }
    return type.includes('json') && responseText ? JSON.parse(responseText) : responseText;
  };
}
