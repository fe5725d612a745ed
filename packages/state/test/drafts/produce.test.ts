import * as K from '@keepsake/collections';
import { current, ImmutableList, ImmutableMap, isDraft, original } from '@keepsake/collections';
import { produce, record, tuple } from '@keepsake/collections';
import { kinds } from '../../../../test/contract/kinds';
import { make } from '../../../../test/support/make';
import { range } from '../../../../test/support/range';
import { deepFreeze, draftsIn } from './support';

const rows = (count: number) => range(count).map((id) => ({ id, n: 0 }));
const withValues = kinds.filter((kind) => kind.add && kind.shape !== 'set');
const valuesOf = (collection) => [...(collection.values?.() ?? collection)];

describe.each(withValues)('the draft of $name', (kind) => {
  const base = deepFreeze(make(kind, rows(3)));
  const isMap = kind.shape === 'map';
  const reads: Record<string, (draft) => unknown> = {
    iterator: (d) => (isMap ? [...d][0][1] : [...d][0]),
    toArray: (d) => (isMap ? d.toArray()[0][1] : d.toArray()[0]),
    get: (d) => d.get(0),
    getOrThrow: (d) => d.getOrThrow(0),
    at: (d) => (isMap ? d.at(0)[1] : d.at(0)),
    first: (d) => (isMap ? d.first()[1] : d.first()),
    floor: (d) => d.floor(0)[1],
    range: (d) => d.range(0, 1).get(0),
    peek: (d) => d.peek(),
    find: (d) => d.find((row) => row.id === 0),
    findLast: (d) => d.findLast((row) => row.id === 0),
    reduce: (d) => d.reduce((first) => first),
    values: (d) => d.values().next().value,
    valuesReversed: (d) => [...d.valuesReversed()][2],
    entries: (d) => [...d.entries()][0][1],
    forEach(d) {
      const seen: unknown[] = [];
      d.forEach((row) => seen.push(row));
      return seen[0];
    },
  };
  const names = Object.keys(reads).filter(
    (name) => name === 'iterator' || name in base.toBuilder(),
  );

  test.each(names)('gives a draft by %s', (name) => {
    const next = produce(base, (draft) => void (reads[name](draft).n = 1));
    const [first, ...others] = valuesOf(next);
    expect(first).toEqual({ id: 0, n: 1 });
    others.forEach((row, i) => expect(row).toBe(valuesOf(base)[i + 1]));
    expect(produce(base, (draft) => void reads[name](draft).n)).toBe(base);
  });

  test('may be put in a new collection of its kind, with drafts in it', () => {
    const next = produce({ base, row: { n: 0 } }, (draft) => {
      draft.copy = make(kind, [draft.row, { inner: draft.base }]);
      draft.row.n = 5;
    });
    expect([draftsIn(next), valuesOf(next.copy)]).toEqual([0, [{ n: 5 }, { inner: base }]]);
    expect(valuesOf(next.copy)[0]).toBe(next.row);
  });
});

describe.each(kinds.filter((kind) => kind.add))('the draft of $name', (kind) => {
  const base = make(kind, ['a', 'b']);

  test('has the name and the size of its builder, and seals to its current value', () => {
    const next = produce(base, (draft) => {
      kind.add!(draft, kind.shape === 'map' ? [2, 'c'] : 'c');
      expect([draft.size, draft.isEmpty]).toEqual([3, false]);
      expect(draft[Symbol.toStringTag]).toBe(`${kind.name}Builder`);
      expect([draft.seal().size, current(draft).size]).toEqual([3, 3]);
      expect(original(draft)).toBe(base);
    });
    expect([next.size, base.size]).toEqual([3, 2]);
  });

  test('is dead in every member after its recipe', () => {
    let kept;
    produce(base, (draft) => void (kept = draft));
    const uses = [() => kept.size, () => [...kept], () => kept.clear(), () => kept.forEach(String)];
    for (const use of uses) expect(use).toThrow(/draft was used after its recipe/);
  });
});

test('a recipe never alters what it was given', () => {
  const given = deepFreeze({
    tags: ['a'],
    list: ImmutableList.of({ n: 0 }),
    map: new Map([[1, {}]]),
  });
  const next = produce({ byId: ImmutableMap.empty(), all: [] }, (draft) => {
    draft.byId.set(1, given).get(1).tags.push('b');
    draft.all.push(given);
    draft.all[0].list.get(0).n++;
    draft.one = given;
    draft.one.map.get(1).seen = true;
  });
  expect([next.byId.get(1).tags, next.all[0].list.get(0)]).toEqual([['a', 'b'], { n: 1 }]);
  expect([next.one.map.get(1), given.map.get(1)]).toEqual([{ seen: true }, {}]);
});

describe.each([
  ['an array', (items) => items, (d, i) => d[i]],
  ['a list', ImmutableList.from, (d, i) => d.get(i)],
  ['an ImmutableArray', K.ImmutableArray.from, (d, i) => d.get(i)],
])('in %s', (_, from, at) => {
  const base = deepFreeze(from(rows(200)));

  test('a draft follows its value', () => {
    const next = produce(base, (draft) => {
      const row = at(draft, 70);
      draft.unshift({ id: -1 });
      draft.splice(3, 5);
      draft.reverse();
      draft.sort((a, b) => (a.id % 7) - (b.id % 7));
      row.n = 1;
      expect(at(draft, draft.indexOf(row))).toBe(row);
    });
    expect([...next].filter((row) => row.n === 1)).toEqual([{ id: 70, n: 1 }]);
  });

  test('changes that cancel give the state itself', () => {
    const recipes = [
      (d) => (d.push(1), d.pop()),
      (d) => d.unshift(d.shift()),
      (d) => d.reverse().reverse(),
      (d) => d.sort((a, b) => a.id - b.id),
      (d) => (at(d, 3).n++, at(d, 3).n--),
    ];
    for (const recipe of recipes) expect(produce(base, (d) => void recipe(d))).toBe(base);
  });

  test('an item is found whether it is given as a draft or not', () => {
    produce(base, (draft) => {
      expect([draft.indexOf(at(base, 4)), draft.includes(at(draft, 5))]).toEqual([4, true]);
    });
  });
});

test("a list's iterator shows what was there, as drafts that still count", () => {
  const next = produce(ImmutableList.from(rows(6)), (draft) => {
    for (const row of draft) {
      if (row.id % 2 === 0) draft.remove(row);
      else row.n = 1;
    }
  });
  expect(next.toArray()).toEqual([1, 3, 5].map((id) => ({ id, n: 1 })));
});

test('the natural order sorts drafts of sequences', () => {
  const next = produce(ImmutableList.of<unknown>([2], ImmutableList.of(3), [1]), (draft) => {
    draft.get(1).set(0, 0);
    draft.sort();
  });
  expect(K.toPlain(next)).toEqual([[0], [1], [2]]);
});

test.each([
  ['an object', (d) => ({ d })],
  ['a record', (d) => record({ d })],
  ['a tuple', (d) => tuple(d)],
  ['a native map', (d) => new Map([[d, d]])],
  ['a native set', (d) => new Set([d])],
  ['a set', (d) => K.ImmutableSet.of(d)],
  ["a map's key", (d) => ImmutableMap.of([tuple(d), 1])],
  ['a frozen map', (d) => K.FrozenMap.of([1, d])],
  ['a timeline', (d) => K.Timeline.of(1).commit(d).undo()],
])('no draft is left inside %s, assigned or returned', (_, wrap) => {
  const base = { row: { n: 0 } };
  const assigned = produce(base, (draft) => {
    draft.wrapped = [wrap(draft.row)];
    draft.row.n = 1;
  });
  const returned = produce(base, (draft) => wrap(draft.row));
  expect([draftsIn(assigned), draftsIn(returned)]).toEqual([0, 0]);
  expect(K.structuralComparer.equals(assigned.wrapped, [wrap({ n: 1 })])).toBe(true);
});

test('keys and members are never drafts', () => {
  const user = { id: 1 };
  const base = { user, set: K.ImmutableSet.empty(), map: ImmutableMap.empty(), native: new Set() };
  const next = produce(base, (draft) => {
    draft.set.add(draft.user);
    draft.native.add(draft.user);
    draft.map.set(tuple(draft.user), 1);
    expect([...draft.set, ...draft.native, ...draft.map.keys()].some(isDraft)).toBe(false);
  });
  expect([next.set.has(user), next.native.has(user), next.map.get(tuple(user))]).toEqual([
    true,
    true,
    1,
  ]);
});

test('a record is drafted as itself, and keeps its fields', () => {
  const base = record({ n: 0, tags: ['a'] });
  const next = produce(base, (draft) => {
    expect(draft.equals(base)).toBe(true);
    draft.tags.push('b');
    expect([draft.equals(base), isDraft(draft.tags)]).toEqual([false, true]);
  });
  expect([next.with({ n: 1 }).toJSON()]).toEqual([{ n: 1, tags: ['a', 'b'] }]);
  expect(() => produce(base, (draft) => void (draft.other = 1))).toThrow("no field 'other'");
  expect(() => produce(base, (draft) => void delete draft.n)).toThrow('cannot be deleted');
});

test('native maps and sets are copied by their first write', () => {
  const base = { map: new Map([['a', { n: 0 }]]), set: new Set([1]) };
  const read = (d) => void [[...d.map], d.set.add(1).has(1), d.map.delete('b'), [...d.set]];
  expect(produce(base, read)).toBe(base);
  const next = produce(base, ({ map, set }) => {
    expect([map instanceof Map, set instanceof Set]).toEqual([true, true]);
    map.forEach((row) => row.n++);
    set.add(2).delete(1);
  });
  expect(next).toEqual({ map: new Map([['a', { n: 1 }]]), set: new Set([2]) });
  expect(base).toEqual({ map: new Map([['a', { n: 0 }]]), set: new Set([1]) });
});

test('leaves are not drafted, and may be the state', () => {
  const leaves = [tuple({}), K.FrozenSet.of(1), K.Timeline.of({}), new Date(), new (class {})(), 5];
  produce(leaves, (draft) => draft.forEach((leaf, i) => expect(leaf).toBe(leaves[i])));
  for (const leaf of leaves) {
    expect(produce(leaf, () => {})).toBe(leaf);
    expect(produce(leaf, () => null)).toBe(null);
  }
});

test('current is a snapshot that later changes leave alone', () => {
  const base = { list: ImmutableList.of({ n: 0 }), array: [{ n: 0 }], other: {} };
  let snapshot;
  produce(base, (draft) => {
    expect(current(draft)).toBe(base);
    const bump = () => [draft.list.get(0).n++, draft.array[0].n++, draft.array.unshift({ n: 9 })];
    bump();
    snapshot = current(draft);
    bump();
  });
  expect(K.toPlain(snapshot)).toEqual({ list: [{ n: 1 }], array: [{ n: 9 }, { n: 1 }], other: {} });
  expect(snapshot.other).toBe(base.other);
  expect(() => current({})).toThrow('current: the argument must be a draft, got {}');
});

test('calls nest, and the curried form passes its arguments', () => {
  const bump = produce((draft, by) => void (draft.n += by));
  const next = produce({ a: { n: 1 }, b: {} }, (draft) => {
    draft.a.n++;
    const bumped = bump(draft.a, 10);
    expect([draft.a.n, bumped.n, isDraft(bumped)]).toEqual([2, 12, false]);
    expect(bump(draft.a, 0)).toBe(draft.a);
    draft.b = produce({}, (inner) => void (inner.a = draft.a));
  });
  expect([next, draftsIn(next)]).toEqual([{ a: { n: 2 }, b: { a: { n: 2 } } }, 0]);
});

describe('misuse gets a clear error, and changes nothing', () => {
  const base = deepFreeze({ a: { n: 0 }, list: ImmutableList.of(1) });
  let stale;
  produce(base, (draft) => void (stale = draft.a));
  const nested = (depth: number) => range(depth).reduce((inner) => ({ inner }), {});

  test.each([
    ['a throw', (d) => d.list.push(2).set(9, 0), RangeError, /ImmutableListBuilder.set: index 9/],
    ['a stale draft', () => stale.n, TypeError, /used after its recipe/],
    ['a stale draft assigned', (d) => void (d.b = [stale]), TypeError, /used after its recipe/],
    ['async', async (d) => void (await 0, d.a.n++), TypeError, /cannot be async/],
    ['changing and returning', (d) => ++d.a.n, TypeError, /both changed its draft and returned/],
    ['a cycle of drafts', (d) => void d.list.push({ d }), RangeError, /cyclic/],
    ['deep nesting', (d) => void (d.a = nested(50_000)), RangeError, /limit of 1000/],
    ['freezing', (d) => void Object.freeze(d), TypeError, /cannot be frozen/],
    ['no recipe', undefined, TypeError, /recipe must be a function/],
  ])('%s', (_, recipe, type, text) => {
    expect(() => produce(base, recipe)).toThrow(type);
    expect(() => produce(base, recipe)).toThrow(text);
  });

  test.each([
    (inner) => ({ inner }),
    (inner) => ImmutableMap.of([0, inner]),
    (inner) => ImmutableList.of(inner),
    (inner) => K.ImmutableStack.of(inner),
  ])('a change past the nesting limit, case %#', (wrap) => {
    const dig = (depth: number) => () =>
      produce(range(depth).reduce(wrap, { n: 0 }), (draft) => {
        while (!('n' in draft)) draft = draft.inner ?? draft.peek?.() ?? draft.get(0);
        draft.n++;
      });
    expect(dig(990)).not.toThrow();
    expect(dig(5000)).toThrow(/limit of 1000/);
    expect(() => produce({}, (d) => void (d.x = range(990).reduce(wrap, 0)))).not.toThrow();
  });
});

test('__proto__ is only a key', () => {
  const next = produce({}, (draft) => {
    expect(draft['__proto__']).toBeUndefined();
    draft['__proto__'] = { a: 1 };
    draft['__proto__'].b = 2;
  });
  expect(JSON.stringify(next)).toBe('{"__proto__":{"a":1,"b":2}}');
  expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
  expect(JSON.stringify(produce(next, (d) => void d['__proto__'].a++))).toContain('"a":2');
});

test('a new value that shares its parts 2^60 ways is searched once', () => {
  const shared = range(60).reduce((half) => [half, half], [{}]);
  expect(produce({}, (draft) => void (draft.x = shared)).x === shared).toBe(true);
});

describe('the cost follows the recipe, and not the size of a collection', () => {
  let touches = 0;
  const watched = (row: object) =>
    new Proxy(row, { get: (...args) => (touches++, Reflect.get(...args)) });
  const many = rows(5000).map(watched);

  test.each(withValues)('in $name', (kind) => {
    const base = { c: make(kind, many) };
    touches = 0;
    const next = produce(base, ({ c }) => {
      (c.peek?.() ?? c.get(2500)).n++;
      kind.add!(c, kind.shape === 'map' ? [-1, {}] : {});
    });
    expect([next.c.size, touches < 50]).toEqual([5001, true]);
  });

  test.each([ImmutableList.from(many), ImmutableMap.from(many.entries())])(
    'when a later version is assigned, case %#',
    (c) => {
      touches = 0;
      const next = produce({ c, row: {} }, (draft) => {
        draft.c = original(draft.c).set(7, draft.row);
      });
      expect([isDraft(next.c.get(7)), touches < 50]).toEqual([false, true]);
    },
  );
});
