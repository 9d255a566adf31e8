import { WDate, WIntValidator } from 'next-weft/core';
import { WModelResource, WStandardItem, WStandardItemModel } from 'next-weft/model';

// A page and a route each get their own copy of this module.
const models: Map<string, WStandardItemModel> = (globalThis.viewModels ??= new Map());

export function createOrders(count = 1003) {
  return WStandardItemModel.fromRows(
    Array.from({ length: count }, (_, row) => [
      row,
      `order ${row}`,
      (row % 9) + 1,
      new WDate(2024, 3, 10).addDays(row),
    ]),
    [
      { id: 'number' },
      { id: 'name', editable: true },
      { id: 'amount', editable: true, validator: new WIntValidator({ bottom: 1, top: 99 }) },
      { id: 'day', editable: true },
    ],
  );
}

const cookieOf = (request?: Request) => request?.headers.get('cookie') ?? '';

/** Each test has rows of its own, by its cookie. */
export const orders = new WModelResource(
  ({ request }) => {
    const owner = /owner=([\w-]+)/.exec(cookieOf(request))?.[1] ?? '';
    if (!models.has(owner)) models.set(owner, createOrders());
    return models.get(owner)!;
  },
  {
    internalPath: '/api/views/orders',
    authorize: (request, { access }) => access === 'read' || !cookieOf(request).includes('guest=1'),
  },
);

const nodes = WStandardItemModel.fromRows([], [{ id: 'name' }, { id: 'size' }]);
for (let row = 0; row < 300; row++) {
  const node = new WStandardItem(`node ${row}`);
  nodes.appendRow([node, row]);
  node.appendRows([0, 1].map((leaf) => [`leaf ${row}.${leaf}`, leaf]));
}
export const tree = new WModelResource(nodes, { internalPath: '/api/views/tree' });
