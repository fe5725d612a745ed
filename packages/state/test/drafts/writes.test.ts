// A write is kept, or refused with its cause.
import * as K from '@keepsake/collections';
import { current, ImmutableList, ImmutableMap, produce } from '@keepsake/collections';
import { kinds } from '../../../../test/contract/kinds';
import { make } from '../../../../test/support/make';
import { deepFreeze, draftsIn } from './support';

const rowsOf = (...ids: number[]) => ids.map((id) => ({ id }));

describe.each([
  ['an array', (items) => items],
  ['a list', ImmutableList.from],
  ['an ImmutableArray', K.ImmutableArray.from],
])('%s', (_, from) => {
  test.each([
    ['unshift', (rows) => rows.unshift({ id: 9 })],
    ['splice', (rows) => rows.splice(1, 1)],
    ['reverse', (rows) => rows.reverse()],
    ['shift', (rows) => rows.shift()],
  ])('that is made of drafts takes %s', (_, move) => {
    const next = produce(deepFreeze({ rows: rowsOf(1, 2, 3, 4) }), (draft) => {
      draft.rows = from(draft.rows.filter((row) => row.id !== 2));
      move(draft.rows);
    });
    const wanted = rowsOf(1, 3, 4);
    move(wanted);
    expect([[...next.rows], draftsIn(next)]).toEqual([wanted, 0]);
  });

  test('that holds one object twice finds each draft at its own index', () => {
    const row = { id: 1 };
    const next = produce(from([row, 0, row]), (draft) => {
      const [first, last] = [draft.at(0), draft.at(2)];
      expect([draft.indexOf(last), draft.lastIndexOf(first)]).toEqual([2, 0]);
      expect([draft.indexOf(row), draft.lastIndexOf(row)]).toEqual([0, 2]);
      if (draft.remove) draft.remove(last);
      else draft.splice(draft.indexOf(last), 1);
    });
    expect([...next]).toEqual([row, 0]);
  });
});

describe("a nested recipe's result", () => {
  const start = () => ({ row: { a: 0, meta: { v: 0 } }, byId: ImmutableMap.of([1, { v: 0 }]) });
  const setA = (x) => void (x.a = 1);

  test.each([
    ['an object', (d) => (produce(d.row, setA).meta.v = 1)],
    ['a collection inside', (d) => (produce(d, setA).byId.get(1).v = 1)],
    ['a collection', (d) => (produce(d.byId, (x) => void x.set(2, {})).get(1).v = 1)],
    ['a part that is returned', (d) => (produce(d.row, (x) => x.meta).v = 1)],
    ['a replacement', (d) => (produce(d.row, (x) => ({ ...x })).meta.v = 1)],
    ['a copy of a draft', (d) => (produce({ ...d }, (x) => setA(x.row)).row.meta.v = 1)],
  ])('does not expose the old state through %s', (_, write) => {
    const base = start();
    expect(produce(base, (draft) => void write(draft))).toBe(base);
    expect(K.toPlain(base)).toEqual(K.toPlain(start()));
  });

  test('keeps later writes, shares the rest, and outlives the outer recipe', () => {
    const base = deepFreeze(start());
    let kept;
    const next = produce(base, (draft) => {
      draft.other = produce(draft.row, setA);
      draft.row = kept = produce(draft.row, setA);
      kept.meta.v = 1;
    });
    expect([next.row, kept]).toEqual(Array(2).fill({ a: 1, meta: { v: 1 } }));
    expect(next.other.meta).toBe(base.row.meta);
    expect(draftsIn([next, kept])).toBe(0);
  });
});

describe('an assigned value that is changed directly and through its draft', () => {
  const row = () => ({ n: 0 });

  test.each([
    ['an array', () => [], (x) => x.push('a'), (x) => x.push('b')],
    ['an object', () => ({}), (x) => (x.a = 1), (x) => (x.b = 1)],
    ['a child', () => ({ a: row() }), (x) => (x.a.n = 1), (x) => (x.a.m = 1)],
    ['a replaced child', () => ({ a: row() }), (x) => (x.a.n = 1), (x) => (x.a = row())],
    ['a moved item', () => [row()], (x) => (x[0].n = 1), (x) => x.unshift(row())],
    ['a native map', () => new Map(), (x) => x.set(1, 1), (x) => x.set(2, 2)],
    ["a map's value", () => new Map([[1, row()]]), (x) => x.get(1).n++, (x) => x.set(1, row())],
    ['a native set', () => new Set(), (x) => x.add(1), (x) => x.add(2)],
  ])('is refused where a write would be lost: %s', (_, fresh, byDraft, directly) => {
    const recipe = (draft) => {
      const value = (draft.value ??= fresh());
      byDraft(draft.value);
      directly(value);
    };
    expect(() => produce(Object.freeze({}), recipe)).toThrow(/changed by two routes/);
  });

  test('keeps both writes where it can', () => {
    const next = produce({}, (draft) => {
      const group = (draft.group = { rows: [{ id: 1 }], tags: [], count: 0 });
      draft.group.tags.push('a');
      group.count++;
      expect(draft.group.rows[0].id).toBe(1);
      group.rows.unshift({ id: 2 });
      draft.group.rows[0].seen = true;
    });
    const rows = [{ id: 2, seen: true }, { id: 1 }];
    expect(next.group).toEqual({ rows, tags: ['a'], count: 1 });
  });
});

test('a key that is deleted and assigned again moves last', () => {
  const base = { a: {}, b: 2 };
  const renew = (key) => (draft) => void (delete draft[key], (draft[key] = base[key]));
  expect(Object.keys(produce(base, renew('a')))).toEqual(['b', 'a']);
  expect(produce(base, renew('b'))).toBe(base);
});

test.each(['total', -1, 1.5, Symbol('tag')])('an array refuses the field %p', (key) => {
  expect(() => produce([1], (draft) => void (draft[key] = 3))).toThrow(/an array has no field/);
});

test('a patch listener is refused, but an index from reduce is not', () => {
  const bump = (draft) => void draft.n++;
  expect(() => produce({ n: 0 }, bump, () => {})).toThrow(/patch listener. Use diff/);
  expect([bump, bump].reduce(produce, { n: 0 })).toEqual({ n: 2 });
});

describe('in development, code for a plain table is refused on the draft of a collection', () => {
  const byId = ImmutableMap.of([1, { n: 0 }]);

  test.each([
    ['assigning', byId, (d) => (d.c[2] = {}), 'Use set(key, value)'],
    ['Object.assign', byId, (d) => Object.assign(d.c, { a: 1 }), 'Use set(key, value)'],
    ['deleting', byId, (d) => delete d.c[1], 'Use delete(key)'],
    ['listing', byId, (d) => Object.values(d.c), 'Use values()'],
    ['a native map', new Map(), (d) => (d.c.a = 1), 'Use set(key, value)'],
    ['a list', ImmutableList.of(1), (d) => (d.c[0] = 2), 'set(index, item)'],
    ['a set', K.ImmutableSet.of(1), (d) => (d.c[2] = true), 'Use add(member)'],
    ["storing delete's result", byId, (d) => (d.c = d.c.delete(1)), 'boolean from delete()'],
  ])('%s', (_, c, recipe, advice) => {
    expect(() => produce({ c }, (draft) => void recipe(draft))).toThrow(advice);
  });
});

test('a curried recipe starts from its initial state', () => {
  const initial = { n: 0 };
  const add = produce((draft, by) => void (draft.n += by), initial);
  expect([add(undefined, 2), add({ n: 5 }, 2)]).toEqual([{ n: 2 }, { n: 7 }]);
  expect(add(undefined, 0)).toBe(initial);
  expect(produce((n) => n ?? 'null', 0)(null)).toBe('null');
});

test.each([
  ...kinds.filter((kind) => kind.add).map((kind) => [kind.name, make(kind, ['a'])]),
  ['an object', {}],
  ['an array', []],
  ['a record', K.record({ a: 1 })],
  ['a native map', new Map()],
  ['a native set', new Set()],
])('the draft of %s gives its current value to other packages', (_, value) => {
  const CURRENT = Symbol.for('keepsake.current');
  produce({ value }, (draft) => {
    expect(draft.value[CURRENT]()).toBe(value);
    draft.n = 1;
    expect(draft[CURRENT]()).toEqual(current(draft));
    expect(draftsIn(draft[CURRENT]())).toBe(0);
  });
});
