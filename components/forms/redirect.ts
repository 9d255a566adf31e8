/** Whether this is what Next's `redirect` throws. Its public `unstable_rethrow` cannot tell that from `notFound`. */
export function isRedirect(error: unknown): error is Error {
  return error instanceof Error && 'digest' in error && String(error.digest).startsWith('NEXT_REDIRECT');
}
