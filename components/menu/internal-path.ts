import type { MenuNode } from './menu-tree.js';

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).normalize();
  } catch {
    // A stray % is part of the name.
    return segment.normalize();
  }
}

/** The decoded segments of a path, without its query and fragment. A route's catch-all param is taken as well. */
export function pathSegments(path: string | readonly string[] = []): string[] {
  const segments = typeof path === 'string' ? path.replace(/[?#].*/s, '').split('/') : path;
  return segments.filter(Boolean).map(decodeSegment);
}

/** The path from the root that has these segments. */
export function joinSegments(segments: readonly string[]): string {
  return `/${segments.map(encodeURIComponent).join('/')}`;
}

/** What follows `prefix`, or undefined if the segments do not start with it. */
export function segmentsBelow(prefix: readonly string[], segments: readonly string[]): string[] | undefined {
  return prefix.every((segment, index) => segment === segments[index]) ? segments.slice(prefix.length) : undefined;
}

/** The base path as the address bar has it: behind the locale's prefix if the page's own path is. */
export function localizedBase(basePath: string, localePrefix: string, page: readonly string[]): string[] {
  const prefix = pathSegments(localePrefix);
  const base = pathSegments(basePath);
  return segmentsBelow(prefix, page) && !segmentsBelow(prefix, base) ? [...prefix, ...base] : base;
}

/** The path of a layout, from the page's path and the segments that Next has below that layout. */
export function layoutBase(page: readonly string[], routeSegments: readonly string[]): string[] {
  const below = routeSegments.filter((segment) => !/^\(.*\)$/.test(segment)).flatMap(pathSegments);
  return page.slice(0, page.length - below.length);
}

/** An item that a path selects, and the segments that it leaves. */
export interface PathMatch {
  node: MenuNode;
  rest: string[];
}

/** The item whose path is the longest run of whole segments at the start. An empty path component matches only exactly. */
export function matchSegments(
  pages: ReadonlyMap<string, MenuNode>,
  segments: readonly string[],
): PathMatch | undefined {
  let best: PathMatch | undefined;
  for (const page of pages.values()) {
    const rest = segmentsBelow(page.segments, segments);
    if (!rest || (best && best.rest.length <= rest.length)) continue;
    let node: MenuNode | undefined = page;
    while (rest.length > 0 && node && node.segments.length === (node.parent?.segments.length ?? 0)) node = node.parent;
    if (node && node.item.selectable !== false) best = { node, rest };
  }
  return best;
}
