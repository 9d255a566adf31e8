import { usePathname, useSelectedLayoutSegments } from 'next/navigation';
import { useTr } from '../text/use-tr.js';
import { layoutBase, localizedBase, pathSegments, segmentsBelow } from './internal-path.js';
import type { WMenuPathProps } from './menu-props.js';

/** The page's path, parted at a menu's base path. */
export interface PagePath {
  pathname: string;
  /** The segments of the base path, with the locale's. */
  base: string[];
  /** The segments after those, or undefined if the page is elsewhere. */
  below: string[] | undefined;
}

/** Where the page is, seen from a menu. Without a base path, the menu's is that of the layout that it is in. */
export function usePagePath({ internalBasePath, localePrefix }: WMenuPathProps): PagePath {
  const pathname = usePathname();
  const routeSegments = useSelectedLayoutSegments();
  const { locale } = useTr();
  const page = pathSegments(pathname);
  const base =
    internalBasePath === undefined
      ? layoutBase(page, routeSegments)
      : localizedBase(internalBasePath, localePrefix ?? locale.name, page);
  return { pathname, base, below: segmentsBelow(base, page) };
}
