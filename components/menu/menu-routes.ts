import type { MetadataRoute } from 'next';
import { withBasePath } from '../../lib/core/base-path.js';
import { joinSegments, matchSegments, pathSegments } from './internal-path.js';
import type { WMenuEntry, WMenuItem } from './menu-item.js';
import { buildMenuTree, nodesByPath, ONLY_MENU, trailOf, type MenuNode } from './menu-tree.js';

function pagesOf(items: readonly WMenuEntry[]): Map<string, MenuNode> {
  return nodesByPath(buildMenuTree({ [ONLY_MENU]: items }));
}

/** What a path selects in a menu. */
export interface WMenuMatch {
  /** The selected item. */
  item: WMenuItem;
  /** The items from the top of the menu down to the selected one. */
  trail: WMenuItem[];
  /** The decoded segments after the item's own. */
  rest: string[];
}

/** The item that a path below the menu's base path selects, if any. The path is text, or a route's catch-all param. */
export function matchMenuPath(
  items: readonly WMenuEntry[],
  path: string | readonly string[] | undefined,
): WMenuMatch | undefined {
  const match = matchSegments(pagesOf(items), pathSegments(path));
  return match && { item: match.node.item, trail: trailOf(match.node).map(({ item }) => item), rest: match.rest };
}

/** The path of each item that has a page, in reading order. Hidden and disabled items have none. */
export function menuPaths(items: readonly WMenuEntry[], internalBasePath = '/'): string[] {
  const base = pathSegments(internalBasePath);
  return [...pagesOf(items).values()].map(({ segments }) => joinSegments([...base, ...segments]));
}

/**
 * The result for `generateStaticParams` in the route folder with this name. `[[...path]]` gets every item and the base
 * path, `[...path]` every item below the base path, and `[section]` the first segment of each.
 */
export function menuStaticParams(
  items: readonly WMenuEntry[],
  folder = '[[...path]]',
): Record<string, string | string[]>[] {
  const [, optional, catchAll, single] =
    /^(?:\[\[\.{3}([\w-]+)\]\]|\[\.{3}([\w-]+)\]|\[([\w-]+)\])$/.exec(folder) ?? [];
  const paths = [...pagesOf(items).values()].map(({ segments }) => [...segments]).filter(({ length }) => length > 0);
  if (optional) return [[], ...paths].map((path) => ({ [optional]: path }));
  if (catchAll) return paths.map((path) => ({ [catchAll]: path }));
  if (single) return [...new Set(paths.flatMap((path) => path.slice(0, 1)))].map((first) => ({ [single]: first }));
  throw new TypeError(
    `menuStaticParams got the folder name "${folder}". Give one like [[...path]], [...path] or [section].`,
  );
}

/** The options of `menuSitemap`. */
export interface WMenuSitemapOptions {
  /** The site's scheme and host, such as `https://example.com`. Next's `basePath` is added. */
  origin: string | URL;
  /** The menu's base path, without a locale. Default: `/`. */
  internalBasePath?: string;
  /** The locales that prefix the site's paths. Each gets an entry that names the others. Default: no prefix. */
  locales?: readonly string[];
}

/** The entries for `sitemap.ts` of each item that has a page. */
export function menuSitemap(
  items: readonly WMenuEntry[],
  { origin, internalBasePath, locales }: WMenuSitemapOptions,
): MetadataRoute.Sitemap {
  if (!URL.canParse(origin)) {
    throw new TypeError(`menuSitemap got the origin "${String(origin)}". Give one like https://example.com.`);
  }
  const urlOf = (path: string): string => new URL(origin).origin + withBasePath(path).replace(/\/$/, '');
  return menuPaths(items, internalBasePath).flatMap((path) => {
    if (!locales) return [{ url: urlOf(path) }];
    const languages = Object.fromEntries(locales.map((locale) => [locale, urlOf(`/${locale}${path}`)]));
    return Object.values(languages).map((url) => ({ url, alternates: { languages } }));
  });
}
