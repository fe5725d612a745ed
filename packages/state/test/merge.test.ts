import fc from 'fast-check';
import * as keepsake from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { expectSame, histories } from '../../../test/support/states';

const {
  mergeVersions,
  ImmutableList,
  ImmutableMap,
  ImmutableOrderedMap,
  ImmutableOrderedSet,
  parse,
  stringify,
  record,
  tuple,
  structuralComparer,
} = keepsake;

const merged = (base, mine, theirs) => {
  const { state, conflicts } = mergeVersions(base, mine, theirs);
  expect(conflicts).toEqual([]);
  return state;
};

describe('over random states of every kind', () => {
  const triples = fc
    .tuple(histories, fc.nat())
    .map(([versions, n]) => [versions[n % versions.length], versions[0], versions.at(-1)]);
  const check = (property) =>
    fc.assert(
      fc.property(triples, ([base, mine, theirs]) => void property(base, mine, theirs)),
      { numRuns: 1000 },
    );

  test('with one side unchanged, the result is the other side itself', () =>
    check((base, mine) => {
      expect(merged(base, base, mine)).toBe(mine);
      expect(merged(base, mine, base)).toBe(mine);
    }));

  test('the same change counts once', () =>
    check((base, mine) => {
      // Another object at the top, with the same children.
      const again = keepsake.applyPatch(base, keepsake.diff(base, mine));
      expectSame(merged(base, mine, again), mine);
    }));

  test('no input is altered, and resolve is asked about each conflict listed', () =>
    check((base, mine, theirs) => {
      const texts = [base, mine, theirs].map((side) => stringify(side));
      const asked: unknown[] = [];
      const { conflicts } = mergeVersions(
        base,
        mine,
        theirs,
        (conflict) => (asked.push(conflict), 'theirs'),
      );
      expect(conflicts).toEqual(asked);
      expect([base, mine, theirs].map((side) => stringify(side))).toEqual(texts);
    }));
});

const pairs = (items) => items.map((item) => [`k${item.id}`, item]);
const kinds = {
  array: (items) => items,
  object: (items) => Object.fromEntries(pairs(items)),
  ...Object.fromEntries([
    ...['List', 'Array', 'Stack', 'Queue'].map((name) => [name, keepsake[`Immutable${name}`].from]),
    ...['Immutable', 'ImmutableOrdered', 'ImmutableSorted', 'Frozen'].map((name) => [
      `${name}Map`,
      (items) => keepsake[`${name}Map`].from(pairs(items)),
    ]),
  ]),
};
const rowsOf = (container) => Object.values(keepsake.toPlain(container));
const byId = (rows) => rows.toSorted((a, b) => a.id - b.id);

describe.each(Object.keys(kinds))('rows in %s', (name) => {
  const make = kinds[name];
  const isSequence = Array.isArray(keepsake.toPlain(make([])));
  const rows = range(30).map((id) => ({
    id,
    name: `Row ${id}`,
    note: `Note ${id}`,
    size: id,
    a: 0,
    b: 0,
  }));
  const actions = fc.array(fc.constantFrom('', '', '', 'a', 'b', 'remove', 'insert'), {
    minLength: 10,
    maxLength: 10,
  });
  // Every third row is acted on, since a removal beside an insertion is a replacement.
  const apply = (row, action, value) =>
    !action
      ? [row]
      : action === 'remove'
        ? []
        : action === 'insert'
          ? [{ id: 100 * value + row.id }, row]
          : [{ ...row, [action]: value }];
  const actionFor = (list, id) => (id % 3 === 1 ? list[(id - 1) / 3] : '');
  const version = (list, value) =>
    make(rows.flatMap((row) => apply(row, actionFor(list, row.id), value)));

  test('every change is kept or listed, whether or not the sides share anything', () => {
    fc.assert(
      fc.property(actions, actions, fc.boolean(), (my, their, isReloaded) => {
        const clashes: number[] = [];
        const expected = rows.flatMap((row) => {
          const [m, t] = [actionFor(my, row.id), actionFor(their, row.id)];
          const inserted = [
            m === 'insert' ? apply(row, m, 1)[0] : [],
            t === 'insert' ? apply(row, t, 2)[0] : [],
          ].flat();
          const [mine, theirs] = [m, t].map((action) => (action === 'insert' ? '' : action));
          const isClash =
            mine &&
            theirs &&
            (mine === theirs ? mine !== 'remove' : [mine, theirs].includes('remove'));
          if (isClash) clashes.push(row.id);
          return [
            ...inserted,
            ...apply(row, mine, 1).flatMap((mid) => apply(mid, isClash ? '' : theirs, 2)),
          ];
        });
        const theirs = isReloaded ? parse(stringify(version(their, 2))) : version(their, 2);
        const { state, conflicts } = mergeVersions(make(rows), version(my, 1), theirs);
        expect(state.constructor).toBe(make(rows).constructor);
        expect(isSequence ? rowsOf(state) : byId(rowsOf(state))).toEqual(
          isSequence ? expected : byId(expected),
        );
        expect(
          conflicts.map(({ path }) => Number(`${path[0]}`.replace('k', ''))).sort((a, b) => a - b),
        ).toEqual(clashes);

        const swapped = mergeVersions(make(rows), theirs, version(my, 1), () => 'theirs');
        expect(byId(rowsOf(swapped.state))).toEqual(byId(expected));
      }),
      { numRuns: 200 },
    );
  });
});

test.each(['Immutable', 'ImmutableOrdered', 'ImmutableSorted', 'Frozen'])(
  'the members of a %sSet come and go from both sides',
  (name) => {
    const members = fc.uniqueArray(fc.nat(8)).map((items) => items.sort());
    fc.assert(
      fc.property(members, members, members, (base, mine, theirs) => {
        const stays = (n) => (mine.includes(n) === base.includes(n) ? theirs : mine).includes(n);
        const [a, b, c] = [base, mine, theirs].map((items) => keepsake[`${name}Set`].from(items));
        expect([...merged(a, b, c)].sort()).toEqual(range(9).filter(stays));
      }),
    );
  },
);

test('records and tuples merge place by place', () => {
  const of = (x, y, p, q) => record({ x, y, pair: tuple(p, q) });
  expect(merged(of(0, 0, 1, 2), of(1, 0, 2, 2), of(0, 2, 1, 1)).equals(of(1, 2, 2, 1))).toBe(true);
});

test('sequences keep both insertions at one place, and join removals that overlap', () => {
  expect(merged([1, 2], [1, 'a', 2], [1, 'b', 2]).join('')).toBe('1ab2');
  expect(merged([1, 2], [1, { n: 1 }, 2, 3], [1, { n: 1 }, 2])).toEqual([1, { n: 1 }, 2, 3]);
  expect(merged(range(6), [0, 4, 5], [0, 1, 5])).toEqual([0, 5]);
  expect(merged([1, 2], [[3], 1, 2], [[4], 1, 2])).toEqual([[3], [4], 1, 2]);
});

test.each([Array, ImmutableList])(
  'writes to different cells among repeated values are all kept',
  (Kind) => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(149), { maxLength: 12 }),
        fc.array(fc.nat(149), { maxLength: 12 }),
        (mine, theirs) => {
          const grid = (marks) => Kind.from(range(150).map((i) => marks.includes(i)));
          expect([...merged(grid([]), grid(mine), grid(theirs))]).toEqual([
            ...grid([...mine, ...theirs]),
          ]);
        },
      ),
    );
  },
);

describe.each([Array, ImmutableList])('among equal or neighbouring items', (Kind) => {
  test.each([
    ['xxnt', 'xnt', 'xnT', 'xnT'],
    ['xnt', 'xxnt', 'xxnT', 'xxnT'],
    ['ababnt', 'abnt', 'abnT', 'abnT'],
    ['ab', 'aXB', 'aXb', 'aXB'],
    ['abc', 'aBXc', 'abXc', 'aBXc'],
    ['001110', '001100', '010111', '010101'],
  ])('%s, as %s and as %s, becomes %s', (...texts) => {
    const [base, mine, theirs] = texts.map((text) => Kind.from(text));
    expect(merged(base, mine, theirs).join('')).toBe(texts[3]);
    expect(merged(base, theirs, mine).join('')).toBe(texts[3]);
  });
});

test('any change to a short sequence counts once, and survives a change elsewhere', () => {
  const sequence = fc.array(fc.constantFrom(0, 1, 2, { a: 1 }), { maxLength: 8 });
  fc.assert(
    fc.property(sequence, sequence, (base, mine) => {
      expect(merged(base, mine, structuredClone(mine))).toEqual(mine);
      // A change far from the others is kept beside them, from either side.
      const [start, changed] = [
        [...base, 'p', 'q', 'r', 0],
        [...mine, 'p', 'q', 'r', 0],
      ];
      expect(merged(start, start.with(-1, 9), changed)).toEqual(changed.with(-1, 9));
      expect(merged(start, changed, start.with(-1, 9))).toEqual(changed.with(-1, 9));
    }),
    { numRuns: 3000 },
  );
});

test('an edit follows its row by id, and never lands on another', () => {
  const base = [
    { id: 1, done: false },
    { id: 2, done: false },
  ];
  const theirs = [base[0], { ...base[1], note: 'for 2' }];
  expect(
    merged(
      base,
      [
        { id: 2, done: true },
        { id: 3, done: false },
      ],
      theirs,
    ),
  ).toEqual([
    { id: 2, done: true, note: 'for 2' },
    { id: 3, done: false },
  ]);
  expect(mergeVersions(base, [base[0], { id: 3, done: true }], theirs).conflicts).toHaveLength(1);
});

describe('an ordered collection', () => {
  const of = (text) => ImmutableOrderedSet.from(text);
  test.each([
    ['abc', 'abcx', 'abcy', 'abcxy'],
    ['abcd', 'bcdx', 'abdc', 'bdxc'],
    ['abcd', 'abdc', 'bacd', 'badc'],
    ['abcde', 'bcdea', 'Xabcde', 'Xbcdea'],
    ['abcd', 'cd', 'abcyd', 'cyd'],
    ['abcd', 'bcdax', 'bcda', 'bcdax'],
  ])('%s, as %s and as %s, becomes %s', (base, mine, theirs, expected) => {
    expect([...merged(of(base), of(mine), of(theirs))].join('')).toBe(expected);
  });

  test('lists a key that the sides moved to different places', () => {
    const [base, mine, theirs] = ['abcde', 'bcdea', 'bcade'].map((keys) =>
      ImmutableOrderedMap.from([...keys].map((key) => [key, 0])),
    );
    expect(mergeVersions(base, mine, theirs).conflicts.map(({ path }) => path)).toEqual([['a']]);
    expect(mergeVersions(base, mine, theirs).state.equals(mine)).toBe(true);
    expect(mergeVersions(base, mine, theirs, () => 'theirs').state.equals(theirs)).toBe(true);
  });
});

test('a key that they spelt anew takes my value', () => {
  const base = ImmutableMap.from([['a', 1]], { comparer: keepsake.ignoreCaseComparer });
  expect([...merged(base, base.set('a', 2), base.delete('a').set('A', 1))]).toEqual([['A', 2]]);
});

describe('a conflict', () => {
  const base = { gone: 1, list: ImmutableList.of(1, 2, 3) };
  const mine = { list: ImmutableList.of(1), added: undefined };
  const theirs = { gone: 2, list: ImmutableList.of(1, 2, 4), added: 5 };
  const merge = (resolve?) => mergeVersions<object>(base, mine, theirs, resolve);

  test('has no property for an absent side, and arrays for a stretch', () => {
    expect(merge().conflicts).toStrictEqual([
      { path: ['gone'], base: 1, theirs: 2 },
      { path: ['list', 1], base: [2, 3], mine: [], theirs: [2, 4] },
      { path: ['added'], mine: undefined, theirs: 5 },
    ]);
  });

  test('goes as resolve says, and else to mine', () => {
    expect(merge().state).toBe(mine);
    expect(structuralComparer.equals(merge(() => 'theirs').state, theirs)).toBe(true);
    expect(keepsake.toPlain(merge(() => ({ value: [9] })).state)).toEqual({
      gone: [9],
      list: [1, 9],
      added: [9],
    });
  });

  test('refuses any other answer', () => {
    expect(() => merge(() => 'both')).toThrow(
      "the result of resolve must be 'mine', 'theirs' or { value }",
    );
    expect(() => merge(() => ({ value: 9 }))).toThrow('the value for a stretch must be an array');
    expect(() => merge('mine')).toThrow('resolve must be a function');
  });
});

test('a merge reads no entity that neither side changed', () => {
  let reads = 0;
  const entities = range(5000).map(() => ({
    get n() {
      return ++reads;
    },
  }));
  for (const base of [ImmutableList.from(entities), ImmutableMap.from(entities.entries())]) {
    const start = base.set(1, { n: 0 }).set(4000, { n: 0 });
    const state = merged(start, start.set(1, { n: 1 }), start.set(4000, { n: 2 }));
    expect([state.get(1).n, state.get(4000).n, reads]).toEqual([1, 2, 0]);
  }
});

test('nesting to the limit merges, and a cycle gets an error', () => {
  const nested = (leaf) => range(998).reduce((child, i) => (i % 2 ? [child] : { child }), leaf);
  expect(JSON.stringify(merged(nested({}), nested({ a: 1 }), nested({ b: 1 })))).toContain(
    '{"a":1,"b":1}',
  );
  const [a, b, c] = [1, 2, 3].map((n) => ({ n })).map((o) => Object.assign(o, { o }));
  expect(() => mergeVersions(a, b, c)).toThrow('nesting limit');
});
