/**
 * Puts the application's `basePath` before a path from the root, for URLs that do not pass through Next's router:
 * resources, `fetch` and plain forms. Other URLs stay as they are. `withWeft` supplies the base path.
 */
export function withBasePath(url: string): string {
  return url.startsWith('/') && !url.startsWith('//') ? (process.env.WEFT_BASE_PATH ?? '') + url : url;
}
