import { WDate } from 'next-weft/core';
import { WModelResource, WStandardItemModel } from 'next-weft/model';

// Pages and route handlers each get their own copy of this module.
export const towns = (globalThis.modelsTowns ??= new WModelResource(
  WStandardItemModel.fromRows(
    Array.from({ length: 250 }, (_, row) => [`Town ${row}`, new WDate(2024, 3, 10)]),
    [{ id: 'name' }, { id: 'founded', editable: true }],
  ),
  { internalPath: '/api/models/towns', authorize: () => true },
));
