// Several stores, or several boards in one store, that share a view.
import { createNextState } from '@reduxjs/toolkit';
import * as K from '@keepsake/collections';
import { derive, ImmutableMap } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { countAlive, withoutWeakRef } from './memory';
import { operators, rowOf } from './operators';

const boardOf = (size: number) => ({
  rows: ImmutableMap.from(range(size).map((id) => [id, rowOf(id)])),
  owners: ImmutableMap.from(range(200).map((id) => [id, `owner ${id}`])),
});
const edit = (board, id: number, n: number) =>
  K.updateIn(board, ['rows', id], (row) => ({ ...row, n, owner: n % 1000 }));
const rows = () => derive((board) => board.rows);

/**
 * Reads as React's `useSyncExternalStore` does: it renders every component, then reads each snapshot
 * again, and renders once more if one has changed. It gives up after 50 rounds.
 */
function render(getSnapshots: (() => unknown)[]): unknown[] {
  for (let round = 0; round < 50; round++) {
    const rendered = getSnapshots.map((get) => get());
    if (getSnapshots.every((get, i) => Object.is(get(), rendered[i]))) return rendered;
  }
  throw new Error('Maximum update depth exceeded');
}

describe.each(operators)('%s', (_, make) => {
  const newView = () => make(rows(), (x) => x);

  /** Edits the boards in an uneven order. Gives the most calls that one edit caused. */
  function mostCalls(boards, isRendered = true): number {
    let calls = 0;
    const view = make(rows(), (x) => (calls++, x));
    const snapshots = boards.map((_, i) => () => view(boards[i]));
    render(snapshots);
    let most = 0;
    for (let turn = 0; turn < 150; turn++) {
      const i = ((turn * turn + turn) >> 1) % boards.length;
      boards[i] = edit(boards[i], turn, 3 * turn + 1);
      if (turn % 3 === 0) boards[i] = K.setIn(boards[i], ['owners', turn], 'renamed');
      calls = 0;
      if (isRendered) render(snapshots);
      else view(boards[i]);
      most = Math.max(most, calls);
    }
    for (const board of boards) expect(K.equals(view(board), newView()(board))).toBe(true);
    return most;
  }

  test('a render settles, however many boards there are', () => {
    const view = newView();
    const boards = range(100).map((size) => boardOf(size));
    const snapshots = boards.map((board) => () => view(board));
    const first = render(snapshots);
    expect(render(snapshots).every((result, i) => Object.is(result, first[i]))).toBe(true);
  });

  test('unrelated boards each cost only their own edits', () => {
    expect(mostCalls(range(8).map(() => boardOf(500)))).toBeLessThan(60);
  });

  test('stores that start from one state, and drift apart, each cost only their own edits', () => {
    const initial = boardOf(500);
    expect(mostCalls([initial, initial, initial, initial])).toBeLessThan(60);
    // A store that is read only after its own edits is not told apart until it differs in a few entries.
    expect(mostCalls([initial, initial], false)).toBeLessThan(200);
  });

  test('four boards stay incremental without WeakRef', () => {
    withoutWeakRef(() => expect(mostCalls(range(4).map(() => boardOf(500)))).toBeLessThan(60));
  });

  test('undo gives the earlier object for free, and the next edit starts from there', () => {
    const spy = jest.fn((x) => x);
    const view = make(rows(), spy);
    const history = [boardOf(500)];
    for (const id of range(100)) history.push(edit(history.at(-1), id, id + 1));
    const results = history.map((board) => view(board));
    spy.mockClear();
    expect(view(history[3])).toBe(results[3]);
    expect(spy).not.toHaveBeenCalled();
    view(edit(history[3], 7, 1));
    expect(spy.mock.calls.length).toBeLessThan(60);
  });

  test('works on a draft, before and after a write', () => {
    const view = newView();
    const board = boardOf(20);
    K.produce(board, (draft) => {
      expect(view(draft)).toBe(view(board));
      Object.assign(draft.rows.get(3), { n: 8, owner: 8 });
      draft.owners.set(8, 'renamed');
      const expected = newView()(K.setIn(edit(board, 3, 8), ['owners', 8], 'renamed'));
      expect(JSON.stringify(view(draft))).toBe(JSON.stringify(expected));
    });
    const later = edit(board, 4, 9);
    expect(K.equals(view(later), newView()(later))).toBe(true);
  });

  test("works on Immer's draft of a state that holds maps", () => {
    const view = newView();
    let inside;
    const next = createNextState(boardOf(20), (draft) => {
      draft.rows = draft.rows.delete(3);
      inside = view(draft);
    });
    expect(view(next)).toBe(inside);
  });
});

test('remembering a result changes nothing that can be seen on a map, frozen or not', () => {
  const view = rows().filter((row) => row.n % 2);
  const boards = range(4).map(() => boardOf(20));
  const keys = Reflect.ownKeys(boards[0].rows);
  Object.freeze(boards[1].rows);
  const results = boards.map((board) => view(board));
  Object.freeze(boards[2].rows);
  expect(boards.map((board, i) => view(board) === results[i])).toEqual([true, true, true, true]);
  expect(Reflect.ownKeys(boards[0].rows)).toEqual(keys);
});

describe('memory', () => {
  const chain = () =>
    rows()
      .join(
        (board) => board.owners,
        (row) => row.owner,
        (row) => row,
      )
      .filter((row) => row.n % 2 === 0)
      .sort((a, b) => a.n - b.n);
  const Reference = WeakRef;
  const visitMany = (view) =>
    range(60).map(() => {
      const board = boardOf(20);
      view(board);
      return new Reference(board.rows.get(2));
    });
  const churn = () => range(20).forEach(() => chain()(boardOf(3)));

  test('nothing is kept of boards that have gone, but the last', async () => {
    const view = chain();
    expect(await countAlive(visitMany(view).slice(0, -1), churn)).toBe(0);
    expect(view(boardOf(20)).size).toBe(10);
  });

  test('without WeakRef, only the last four boards are kept', async () => {
    const view = chain();
    let references;
    withoutWeakRef(() => (references = visitMany(view)));
    expect(await countAlive(references.slice(0, -4), churn)).toBe(0);
    expect(view(boardOf(20)).size).toBe(10);
  });

  test('a view that has gone leaves nothing on the inputs that stay', async () => {
    const boards = [boardOf(20), boardOf(20)];
    const useOnce = () => {
      const view = chain();
      return boards.map((board) => new WeakRef(view(board)));
    };
    expect(await countAlive(useOnce(), churn)).toBe(0);
    expect(boards.map((board) => chain()(board).size)).toEqual([10, 10]);
  });

  test('an old input that stays alive keeps no later one', async () => {
    const view = chain();
    const initial = boardOf(20);
    const first = view(initial);
    const editMany = () => {
      let board = initial;
      return range(60).map((n) => {
        view((board = edit(board, 2, 2 * n)));
        return new WeakRef(board.rows.get(2));
      });
    };
    expect(await countAlive(editMany().slice(0, -1), churn)).toBe(0);
    expect(view(initial)).toBe(first);
  });
});
