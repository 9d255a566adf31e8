import { WModelResource, WStandardItemModel } from 'next-weft/model';

export const TITLES = ['id', 'name', 'city', 'kind', 'amount', 'price', 'weight', 'code'];

/** 50 × 8 cells, half of them text and half numbers. */
export const ROWS = Array.from({ length: 50 }, (_, row) => [
  row + 1,
  `Item ${row * 37}`,
  `City ${row % 11}`,
  `Kind ${row % 4}`,
  row * 13,
  row + 0.25,
  row * 1.5,
  `X${row * 7919}`,
]);

export const model = WStandardItemModel.fromRows(
  ROWS,
  TITLES.map((id) => ({ id })),
);
export const resource = new WModelResource(model, { internalPath: '/rows' });

/** The props of a page that is rendered on each request. */
export interface DynamicPageProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}
