import { useEffect, useState } from 'react';
import type { WResource } from '../../lib/resource/resource.js';
import { isScriptableType } from '../../lib/resource/scriptable-type.js';
import type { LinkUse, ResourceLink, WResourceLinkProps } from './resource-link.js';

function toDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

async function linkTo(resource: WResource, query: string, purpose: LinkUse): Promise<ResourceLink> {
  const blob = await resource.toBlob({ parameters: new URLSearchParams(query) });
  const fileName = resource.suggestedFileName();
  if (resource.settings.trusted || !isScriptableType(blob.type)) {
    const shown = resource.dispositionType() === 'inline' || (resource.dispositionType() === 'none' && !fileName);
    return { url: URL.createObjectURL(blob), download: shown ? undefined : fileName };
  }
  // A blob URL has the page's origin, so a document opened from one could script the site.
  if (purpose === 'image') return { url: await toDataUrl(blob) };
  return { url: URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' })), download: fileName };
}

/** Makes a link now and after each change, one at a time, and returns the function that stops it. */
function follow(
  resource: WResource,
  makeLink: () => Promise<ResourceLink>,
  onLink: (link: ResourceLink) => void,
): () => void {
  let [stale, working, stopped] = [false, false, false];
  const refresh = async (): Promise<void> => {
    stale = true;
    if (working) return;
    working = true;
    while (stale && !stopped) {
      stale = false;
      const link = await makeLink().catch((error: unknown) => reportError(error));
      if (link && !stopped) onLink(link);
      else if (link?.url) URL.revokeObjectURL(link.url);
    }
    working = false;
  };
  const disconnect = resource.dataChanged.connect(refresh);
  void refresh();
  return () => {
    stopped = true;
    disconnect();
  };
}

/** In a client island: a URL for the content that the resource makes in the browser, renewed on `dataChanged`. */
export function useResourceLink({ resource, parameters }: Partial<WResourceLinkProps>, purpose: LinkUse): ResourceLink {
  if (resource && purpose === 'upload') {
    throw new TypeError("In a client component, give WFileUpload the route's `url`. `resource` is for the server.");
  }
  const [link, setLink] = useState<ResourceLink>({});
  const query = String(new URLSearchParams(parameters));
  useEffect(
    () => resource && follow(resource, () => linkTo(resource, query, purpose), setLink),
    [resource, query, purpose],
  );
  // Only once its successor is on the page, so that the link never leads nowhere.
  useEffect(() => () => URL.revokeObjectURL(link.url ?? ''), [link]);
  return resource ? link : {};
}
