import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { WLengthValidator } from '../../core/index.js';
import {
  WComputedModel,
  WItemModelSource,
  WItemSelectionModel,
  WModelChecker,
  WModelIndex,
  WRemoteModel,
  WStandardItemModel,
  type WAbstractItemModel,
  type WModelSource,
  type WRemoteModelOptions,
  type WSnapshotOptions,
} from '../index.js';
import { referenceQuery, someQuery } from '../testing/reference-query.js';
import {
  applyChange,
  branch,
  change,
  columnOf,
  letters,
  recordSignals,
  someRows,
  treeOf,
  WORDS_AND_AMOUNTS,
} from '../testing/tables.js';
import { snapshotWindow } from '../wire/window-snapshot.js';

const numbers = (count: number) => new WComputedModel(count, [{ id: 'n', value: (row) => row }]);
/** Everything here runs on promises, so one turn of the event loop lets all of it finish. */
const settled = () => new Promise((resolve) => setImmediate(resolve));

/** A remote model whose answers can be held back or failed. Its source ignores aborts, as a network may. */
async function connect(model: WAbstractItemModel, snapshot: WSnapshotOptions = {}, options: WRemoteModelOptions = {}) {
  const inner = new WItemModelSource(model, { allowInsert: true, allowDelete: true });
  const line = { isHolding: false, isDown: false, held: [] as (() => void)[] };
  const carry = async <Answer>(ask: () => Promise<Answer>) => {
    if (line.isDown) throw new Error('The database is down.');
    const isHeld = line.isHolding;
    const answer = await ask();
    if (isHeld) await new Promise<void>((release) => line.held.push(release));
    return answer;
  };
  const window = vi.fn<WModelSource['window']>((request) => carry(() => inner.window(request)));
  const source: WModelSource = {
    columns: () => inner.columns(),
    window,
    locate: (ids, query) => carry(() => inner.locate(ids, query)),
    edit: (request) => carry(() => inner.edit(request)),
  };
  const releaseAll = () => {
    line.isHolding = false;
    for (const release of line.held.splice(0)) release();
    return settled();
  };
  return {
    remote: new WRemoteModel(await snapshotWindow(inner, snapshot), { ...options, source }),
    line,
    window,
    inner,
    releaseAll,
  };
}

const selectedValues = (selection: WItemSelectionModel) => selection.selectedRows().map((index) => index.data());

describe('loading', () => {
  test('starts from its snapshot, and asks only for the blocks that are watched', async () => {
    const { remote, window } = await connect(numbers(1e7));
    const checker = new WModelChecker(remote);
    remote.watchRows(0, 49);
    await settled();
    expect([remote.rowCount(), remote.dataAt(49, 0), remote.dataAt(50, 0), window.mock.calls]).toEqual([
      1e7,
      49,
      undefined,
      [],
    ]);
    await remote.loadRows(9_999_990, 9_999_999);
    expect(remote.dataAt(9_999_999, 0)).toBe(9_999_999);
    expect(window.mock.calls.map(([{ offset, limit }]) => [offset, limit])).toEqual([[9_999_900, 100]]);
    await expect(remote.loadRows(0, Infinity)).rejects.toThrow('at most 100000');
    checker.check();
  });

  test('1,003 rows, block 0 late; jump to the end, then sort: late answers change nothing', async () => {
    const { remote, line, releaseAll } = await connect(numbers(1003), { limit: 0 });
    line.isHolding = true;
    const leaveTop = remote.watchRows(0, 20);
    await settled();
    expect([remote.status(), line.held.length]).toEqual(['loading', 1]);
    line.isHolding = false;
    leaveTop();
    remote.watchRows(990, 1010);
    await settled();
    remote.sort(0, 'descending');
    await settled();

    const heard = recordSignals(remote);
    await releaseAll();
    expect(heard).toEqual([]);
    expect([columnOf(remote).slice(-3), remote.isLoaded(remote.index(0, 0)), remote.status()]).toEqual([
      [2, 1, 0],
      false,
      'ready',
    ]);
  });

  test('keeps the old rows until the last of several queries is answered', async () => {
    const { remote, line, releaseAll } = await connect(letters('bca'));
    const heard = recordSignals(remote);
    line.isHolding = true;
    remote.sort(0, 'descending');
    await settled();
    expect(columnOf(remote)).toEqual(['b', 'c', 'a']);
    line.isHolding = false;
    remote.sort(0, 'ascending');
    await settled();
    await releaseAll();
    expect([columnOf(remote), heard]).toEqual([
      ['a', 'b', 'c'],
      [['layoutAboutToBeChanged'], ['layoutChanged']],
    ]);
    expect(() => remote.setQuery({ sort: [{ column: 'x', order: 'ascending' }] })).toThrow('no column "x"');
  });

  test('keeps a bounded number of rows, and never drops those that are watched', async () => {
    const { remote } = await connect(numbers(2000), {}, { cachedRows: 300 });
    remote.watchRows(0, 9);
    for (let row = 100; row < 2000; row += 100) await remote.loadRows(row, row + 99);
    const loaded = columnOf(remote).filter((value) => value !== null);
    expect([loaded.length, loaded.slice(0, 10), loaded.at(-1)]).toEqual([300, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 1999]);
  });

  test('has at most four requests under way, and aborts one that is no longer wanted', async () => {
    const { remote, line, window } = await connect(numbers(2000));
    line.isHolding = true;
    const release = remote.watchRows(100, 1999);
    await settled();
    release();
    await settled();
    expect(window.mock.calls.map(([, context]) => context!.signal!.aborted)).toEqual([true, true, true, true]);
    expect(remote.status()).toBe('ready');
  });

  test.each(['a block', 'a query'])('reports that %s failed, asks no more, and recovers on retry', async (what) => {
    const { remote, line, window } = await connect(numbers(500));
    const statuses: string[] = [];
    remote.statusChanged.connect(() => statuses.push(remote.status()));
    line.isDown = true;
    remote.watchRows(200, 210);
    if (what === 'a query') remote.sort(0, 'descending');
    await expect(remote.loadRows(200, 201)).rejects.toMatchObject({ status: 500 });
    await settled();
    expect([remote.error()?.text.key, window.mock.calls.length]).toEqual(['Weft.WModel.LoadFailed', 1]);
    line.isDown = false;
    remote.retry();
    await settled();
    expect([statuses, remote.dataAt(200, 0)]).toEqual([
      ['loading', 'error', 'loading', 'ready'],
      what === 'a query' ? 299 : 200,
    ]);
  });

  test.each([
    ['too few rows', () => []],
    ['one id for all rows', () => Array.from({ length: 100 }, () => ({ id: 'same', cells: [1] }))],
  ])('stops with an error on a source that gives %s', async (_, rows) => {
    const { remote, window } = await connect(numbers(500));
    window.mockImplementation(async ({ offset }) => ({ offset, total: 500, rows: rows() }));
    await expect(remote.loadRows(200, 210)).rejects.toMatchObject({ status: 500 });
    expect(window.mock.calls.length).toBeLessThan(10);
  });

  test('notices that rows have moved at the source, and shows none twice', async () => {
    const model = letters('abcdef');
    const { remote } = await connect(model, { limit: 3 }, { blockSize: 3 });
    model.invisibleRootItem().insertRow(0, ['new']);
    await remote.loadRows(0, 9);
    expect(columnOf(remote)).toEqual(['new', ...'abcdef']);
  });

  test('equals a fresh sort and filter after any queries and changes, in whichever order answers come', () =>
    fc.assert(
      fc.asyncProperty(
        someRows,
        fc.array(fc.tuple(change, someQuery, fc.nat(9)), { maxLength: 8 }),
        async (rows, steps) => {
          const model = WStandardItemModel.fromRows(rows, WORDS_AND_AMOUNTS);
          const { remote, line, releaseAll } = await connect(model, { limit: 2 }, { blockSize: 3 });
          const loadAll = async (parent = WModelIndex.root) => {
            await remote.loadRows(0, 99, parent);
            for (let row = 0; row < remote.rowCount(parent); row++) await loadAll(remote.index(row, 0, parent));
          };
          remote.watchRows(0, 4);
          for (const [step, query, turn] of steps) {
            line.isHolding = true;
            applyChange(model, step, true);
            if (turn % 2) remote.setQuery(query);
            remote.refresh();
            await settled();
            line.held.splice(turn % line.held.length, 1)[0]?.();
            if (turn > 5) continue;
            await releaseAll();
            await loadAll();
            expect(treeOf(remote)).toEqual(referenceQuery(treeOf(model), remote.query()));
          }
        },
      ),
      { numRuns: 60 },
    ));
});

describe('trees', () => {
  const forest = () =>
    WStandardItemModel.fromRows(Array.from({ length: 300 }, (_, row) => branch([row], [2 * row], [2 * row + 1])));

  test('knows how many children a row has before it loads them, and keeps an open row through a sort', async () => {
    const { remote, window } = await connect(forest());
    const parent = remote.index(1, 0);
    const id = remote.rowId(parent)!;
    expect([remote.rowCount(parent), window.mock.calls]).toEqual([2, []]);
    remote.watchRows(0, 1, parent);
    await settled();
    const checker = new WModelChecker(remote);
    remote.sort(0, 'descending');
    await settled();
    expect([remote.indexOfRow(id).row, columnOf(remote, 0, remote.indexOfRow(id))]).toEqual([298, [3, 2]]);
    checker.check();
  });

  test('counts children on demand, and takes the expander from a row that has none', async () => {
    const model = WStandardItemModel.fromRows([branch(['full'], ['child']), ['bare']]);
    vi.spyOn(model, 'canFetchMore').mockReturnValue(true);
    const { remote } = await connect(model);
    const parents = [remote.index(0, 0), remote.index(1, 0)];
    expect(parents.map((parent) => [remote.hasChildren(parent), remote.rowCount(parent)])).toEqual([
      [true, 0],
      [true, 0],
    ]);
    const checker = new WModelChecker(remote);
    for (const parent of parents) remote.fetchMore(parent);
    await settled();
    expect(parents.map((parent) => [remote.hasChildren(parent), remote.rowCount(parent)])).toEqual([
      [true, 1],
      [false, 0],
    ]);
    checker.check();
  });
});

describe('selection', () => {
  test('rows A to E; select C and D, remove C, sort descending: only D is selected', async () => {
    const model = letters('ABCDE');
    const { remote } = await connect(model);
    const selection = new WItemSelectionModel(remote);
    selection.select({ top: 2, bottom: 3 });
    expect(remote.removeRow(2)).toBe(true);
    remote.sort(0, 'descending');
    await settled();
    expect([columnOf(model), columnOf(remote), selectedValues(selection)]).toEqual([[...'ABDE'], [...'EDBA'], ['D']]);
  });

  test('follows a row to a block that is not loaded, and lets go of one that a filter drops', async () => {
    const { remote } = await connect(numbers(5000));
    const selection = new WItemSelectionModel(remote);
    selection.select([remote.index(3, 0), remote.index(7, 0)]);
    remote.sort(0, 'descending');
    await settled();
    expect(selection.ranges().map(({ top }) => top)).toEqual([4992, 4996]);
    remote.setQuery({ filters: [{ column: 'n', operator: 'greater', value: 5 }] });
    await settled();
    expect(selectedValues(selection)).toEqual([7]);
  });

  test('keeps all but one through a sort, and never passes part of a range for the whole', async () => {
    const { remote } = await connect(numbers(5000));
    const selection = new WItemSelectionModel(remote);
    selection.selectAll();
    selection.select(remote.index(1, 0), 'deselect');
    remote.sort(0, 'descending');
    await settled();
    expect(selection.ranges().map(({ top, bottom }) => [top, bottom])).toEqual([
      [0, 4997],
      [4999, 4999],
    ]);
    selection.select({ top: 0, bottom: 1000 }, 'clearAndSelect');
    remote.refresh();
    await settled();
    expect(selection.selectedRowCount()).toBe(1001);
    remote.sort(0, 'ascending');
    await settled();
    expect(selection.hasSelection()).toBe(false);
  });
});

describe('edits', () => {
  const short = () =>
    WStandardItemModel.fromRows(
      [['a'], ['b']],
      [{ id: 'letter', editable: true, validator: new WLengthValidator({ maximumLength: 3 }) }],
    );

  test('shows an edit at once, and takes a refused one back with the reason', async () => {
    const model = short();
    const { remote } = await connect(model);
    const checker = new WModelChecker(remote);
    const outcome = remote.submit([
      { index: remote.index(0, 0), value: 'ok' },
      { index: remote.index(1, 0), value: 'too long' },
    ]);
    expect(columnOf(remote)).toEqual(['ok', 'too long']);
    checker.check();
    const refusal = await outcome;
    expect(!refusal.ok && refusal.problems.map(({ edit, message }) => [edit, message.key])).toEqual([
      [1, 'Wt.WLengthValidator.TooLong'],
    ]);
    expect([columnOf(remote), columnOf(model)]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ]);
    checker.check();
  });

  test('sends quick edits of one cell in order, and moves the row when the sort asks for it', async () => {
    const model = short();
    const { remote } = await connect(model, { sort: [{ column: 'letter', order: 'ascending' }] });
    for (const value of ['x', 'xy', 'xyz']) remote.setData(remote.index(0, 0), value);
    await settled();
    expect([columnOf(model), columnOf(remote)]).toEqual([
      ['xyz', 'b'],
      ['b', 'xyz'],
    ]);
  });

  test("shows the other person's value after a conflict", async () => {
    const model = short();
    const { remote } = await connect(model);
    model.setData(0, 0, 'her');
    expect(await remote.submit([{ index: remote.index(0, 0), value: 'my' }])).toMatchObject({
      problems: [{ code: 'conflict', current: 'her' }],
    });
    await settled();
    expect(columnOf(remote)).toEqual(['her', 'b']);
  });

  test('does not let an answer from before an edit undo it', async () => {
    const { remote, line, releaseAll } = await connect(letters('abc'), { limit: 1 });
    line.isHolding = true;
    remote.watchRows(0, 2);
    await settled();
    line.isHolding = false;
    await remote.submit([{ index: remote.index(0, 0), value: 'x' }]);
    await releaseAll();
    expect(columnOf(remote)).toEqual(['x', 'b', 'c']);
  });

  test('says so when a change fails, and brings a removed row back', async () => {
    const { remote, line, inner } = await connect(short());
    const codes: string[] = [];
    remote.editRefused.connect((problems) => codes.push(...problems.map(({ code }) => code)));
    line.isDown = true;
    remote.setData(remote.index(0, 0), 'x');
    await settled();
    line.isDown = false;
    vi.spyOn(inner, 'edit').mockRejectedValue(new Error('The disk is full.'));
    remote.removeRow(1);
    expect(columnOf(remote)).toEqual(['a']);
    await settled();
    expect([codes, columnOf(remote)]).toEqual([
      ['failed', 'failed'],
      ['a', 'b'],
    ]);
  });

  test('inserts a row, and finds it by its id', async () => {
    const { remote } = await connect(short());
    const result = await remote.edit([{ type: 'insert', before: '1', values: { letter: 'new' } }]);
    await settled();
    expect([columnOf(remote), result.ok && remote.indexOfRow(result.inserted[0]!).row]).toEqual([['a', 'new', 'b'], 1]);
  });
});
