const MAX_PAGE_SIZE = 500;

/** The number of rows in a view's HTML. */
export function pageSizeOf({ pageSize = 50 }: { pageSize?: number }): number {
  if (Number.isInteger(pageSize) && pageSize >= 1 && pageSize <= MAX_PAGE_SIZE) return pageSize;
  throw new RangeError(`A view's pageSize is ${pageSize}. Give a whole number from 1 to ${MAX_PAGE_SIZE}.`);
}
