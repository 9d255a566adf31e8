import fc from 'fast-check';
import type { WColumnFilter, WModelQuery } from '../index.js';
import type { TreeRow } from './tables.js';

const column = fc.constantFrom('word', 'amount');

/** A query on a table of words and amounts. */
export const someQuery: fc.Arbitrary<WModelQuery> = fc.record({
  sort: fc.uniqueArray(fc.record({ column, order: fc.constantFrom('ascending', 'descending') }), {
    selector: (key) => key.column,
  }),
  filters: fc.array(
    fc.oneof(
      fc.record({
        column: fc.constant('word'),
        operator: fc.constantFrom('contains', 'startsWith', 'endsWith', 'equals', 'notEquals'),
        value: fc.constantFrom('a', 'B'),
      }),
      fc.record({
        column: fc.constant('amount'),
        operator: fc.constantFrom('less', 'atMost', 'greater', 'atLeast', 'equals', 'notEquals'),
        value: fc.integer({ min: -2, max: 2 }),
      }),
      fc.record({ column: fc.constant('amount'), operator: fc.constant('in'), values: fc.constant([0, 1, 3]) }),
      fc.record({ column, operator: fc.constantFrom('empty', 'notEmpty') }),
    ),
    { maxLength: 2 },
  ),
  search: fc.constantFrom('', '', '', 'a', 'zoo b'),
});

const plain = (value: unknown) =>
  String(value ?? '')
    .toLowerCase()
    .replace('á', 'a');
const isEmpty = (value: unknown) => value === null || value === '';
const cellOf = ({ cells }: TreeRow, id: string) => cells[id === 'word' ? 0 : 1];

function passes(row: TreeRow, filter: WColumnFilter) {
  const cell = cellOf(row, filter.column);
  if (isEmpty(cell)) return filter.operator === 'empty' || filter.operator === 'notEquals';
  if (filter.operator === 'in') return filter.values.includes(Number(cell));
  if (!('value' in filter)) return filter.operator === 'notEmpty';
  const [text, wanted, difference] = [plain(cell), plain(filter.value), Number(cell) - Number(filter.value)];
  return {
    contains: text.includes(wanted),
    startsWith: text.startsWith(wanted),
    endsWith: text.endsWith(wanted),
    equals: text === wanted,
    notEquals: text !== wanted,
    less: difference < 0,
    atMost: difference <= 0,
    greater: difference > 0,
    atLeast: difference >= 0,
  }[filter.operator];
}

/** A fresh sort and filter of words and amounts, which shares no code with the product. */
export function referenceQuery(rows: TreeRow[], query: WModelQuery, above = ''): TreeRow[] {
  const kept = rows.flatMap((row) => {
    const text = `${above} ${plain(row.cells[0])}`;
    const children = referenceQuery(row.children, query, text);
    const matches =
      query.filters.every((filter) => passes(row, filter)) &&
      query.search.split(' ').every((word) => text.includes(word));
    return matches || children.length > 0 ? [{ ...row, children }] : [];
  });
  return kept.sort((first, second) => {
    for (const { column: id, order } of query.sort) {
      const [a, b] = [cellOf(first, id), cellOf(second, id)];
      const ascending = id === 'word' ? String(a).localeCompare(String(b), 'en') : Number(a) - Number(b);
      const difference =
        isEmpty(a) || isEmpty(b)
          ? Number(isEmpty(a)) - Number(isEmpty(b))
          : order === 'ascending'
            ? ascending
            : -ascending;
      if (difference !== 0) return difference;
    }
    return 0;
  });
}
