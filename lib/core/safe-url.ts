const SAFE_SCHEMES = /^(https?|mailto|tel|sms|ftp)$/i;

/** Whether following this URL cannot run a script: it is relative, or has a scheme that only leads somewhere. */
export function isSafeUrl(url: string): boolean {
  // Browsers skip white space and control characters while they look for the scheme.
  const scheme = /^([^:/?#]*):/.exec(url.replace(/[\p{Cc}\s]/gu, ''))?.[1];
  return scheme === undefined || SAFE_SCHEMES.test(scheme);
}
