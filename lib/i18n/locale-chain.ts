/** A language tag in the one spelling that files and catalogs are matched by. */
export function localeKey(locale: string): string {
  return locale.replaceAll('_', '-').toLowerCase();
}

/** The locales to try, most specific first: `nl-be`, `nl`, and `''` for the default file. */
export function localeChain(locale: string): string[] {
  const parts = locale ? localeKey(locale).split('-') : [];
  return [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-')), ''];
}
