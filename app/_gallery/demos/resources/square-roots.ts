import { WResourceError, WStreamResource } from 'next-weft/resource';

async function* table(rows: number): AsyncGenerator<string> {
  yield 'n,root\n';
  for (let first = 1; first <= rows; first += 1000) {
    const numbers = Array.from({ length: Math.min(1000, rows - first + 1) }, (_, index) => first + index);
    yield numbers.map((n) => `${n},${Math.sqrt(n)}\n`).join('');
  }
}

export const squareRoots = new WStreamResource(
  'text/csv',
  (request) => {
    const rows = Number(new URL(request.url).searchParams.get('rows'));
    if (Number.isInteger(rows) && rows >= 1 && rows <= 100_000) return table(rows);
    throw new WResourceError(400, 'badRows', 'rows must be a whole number from 1 to 100000.');
  },
  { internalPath: '/api/gallery/resources/roots', suggestedFileName: 'square-roots.csv' },
);
