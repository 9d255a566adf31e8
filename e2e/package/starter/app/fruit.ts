import { WDate } from 'next-weft/core';
import { WModelResource, WStandardItemModel } from 'next-weft/model';

const rows = Array.from({ length: 500 }, (_, n) => [`Apple ${n}`, n, new WDate(2024, 1, 1).addDays(n)]);
const model = WStandardItemModel.fromRows(rows, ['Name', 'Stock', 'Picked']);

export const fruit = new WModelResource(model, { internalPath: '/api/fruit' });
