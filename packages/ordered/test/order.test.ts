import { defaultComparer, ignoreCaseComparer } from '@keepsake/core';
import { ImmutableOrderedMap, ImmutableOrderedSet } from '@keepsake/ordered';
import { range } from '../../../test/support/range';
import { hashings, spyOn } from '../../hamt/test/comparers';
import { OrderedSet } from '../src/set/set';
import { emptyTable } from '../src/table/table';
import { validateTable } from './validate';

const ignoreCase = { comparer: ignoreCaseComparer };
const letters = (text) => ImmutableOrderedSet.from<string>(text, ignoreCase);
const spell = (set) => set.toArray().join('');

test.each([0, 1, 63, 64, 65, 200])('first and last are the ends of %i entries', (size) => {
  const map = ImmutableOrderedMap.builder();
  const set = ImmutableOrderedSet.builder();
  for (const i of range(size)) {
    map.set(i, `v${i}`);
    set.add(i);
  }
  for (const subject of [map, map.seal(), set, set.seal()]) {
    const items = subject.toArray();
    expect([subject.first(), subject.last()]).toEqual([items[0], items.at(-1)]);
  }
});

test('an equal key keeps the first key and its place', () => {
  for (const padding of [0, 100]) {
    const rest = range(padding).map((i) => [`k${i}`, i] as const);
    const map = ImmutableOrderedMap.from([['a', 1], ['b', 2], ...rest, ['A', 3]], ignoreCase);
    validateTable(map);
    expect(map.set('B', 4).toArray()).toEqual([['a', 3], ['b', 4], ...rest]);
  }
});

test('-0 is stored as 0', () => {
  expect(ImmutableOrderedSet.of(-0, 0).first()).toBe(0);
  expect(ImmutableOrderedSet.empty().add(-0).first()).toBe(0);
  expect(ImmutableOrderedMap.empty().set(-0, -0).first()).toEqual([0, -0]);
});

test.each([
  ['union', 'cab', 'EAD', 'cabED'],
  ['difference', 'cab', 'A', 'cb'],
  ['symmetricDifference', 'cab', 'EAD', 'cbED'],
  ['intersection', 'cab', 'BXC', 'cb'],
  ['intersection', 'cabd', 'BXC', 'bc'],
  ['intersection', 'abcdefgh', 'FEDXCBA', 'fedcba'],
])("%s of %s and %s is %s: the native order, with the receiver's members", (method, a, b, want) => {
  const result = letters(a)[method](letters(b));
  validateTable(result);
  expect(spell(result)).toBe(want);
});

test('a move counts in equals but not in diff, and history counts in neither', () => {
  const set = letters('abc');
  const moved = set.delete('a').add('a');
  expect([set.equals(moved), set.diff(moved)]).toEqual([false, []]);
  expect(moved.equals(letters('bca'))).toBe(true);
});

test("diff lists the receiver's keys in order, then the argument's", () => {
  const before = ImmutableOrderedMap.of(['z', 1], ['y', 1], ['x', 1]);
  const changes = before.diff([
    ['q', 1],
    ['x', 2],
    ['p', 1],
    ['y', 1],
  ]);
  expect(changes.map(({ type, key }) => `${type} ${key}`)).toEqual([
    'remove z',
    'change x',
    'add q',
    'add p',
  ]);
});

test("a caller's comparer sees every value, shared or not", () => {
  const map = ImmutableOrderedMap.from(range(200).map((i) => [i, i]));
  const spy = spyOn(defaultComparer);
  expect(map.equals(map, spy.comparer)).toBe(true);
  expect(spy.calls).toBe(200);
});

test.each([2 ** 31, 2 ** 32, 2 ** 52])('order holds as the tickets pass %d', (limit) => {
  let set = new OrderedSet({
    ...emptyTable<number, undefined>(defaultComparer),
    nextTicket: limit - 150,
  });
  for (const i of range(300)) set = set.add(i);
  for (const i of range(150)) set = set.delete(2 * i);
  validateTable(set);
  expect([...ImmutableOrderedSet.of(-1).union(set)]).toEqual(range(151).map((i) => 2 * i - 1));
});

describe.each(hashings)('a builder under $name', ({ comparer }) => {
  const entries = range(70).map((i) => [`k${i}`, i] as const);
  const writes = [(b) => b.set('new', 0), (b) => b.set('k3', -1), (b) => b.delete('k68')];

  /** Runs each write once per comparer call that it makes, with `act` in that call. */
  function interrupt(act, check) {
    for (const write of writes) {
      for (let nth = 1, reached = true; reached; nth += 1 + (nth >> 2)) {
        const spy = spyOn(comparer);
        const builder = ImmutableOrderedMap.builder({ comparer: spy.comparer });
        for (const [key, value] of entries) builder.set(key, value);
        let acted, error;
        spy.calls = 0;
        spy.onCall = () => void (spy.calls === nth && (acted = act(builder)));
        try {
          write(builder);
        } catch (thrown) {
          error = thrown;
        }
        reached = spy.calls >= nth;
        spy.onCall = () => {};
        validateTable(builder);
        if (reached) check({ builder, acted, error, write });
      }
    }
  }

  test('refuses a write from its comparer, and changes nothing', () => {
    interrupt(
      (builder) => builder.delete('k0'),
      ({ builder, error }) => {
        expect(error.message).toMatch(/during another write/);
        expect(builder.toArray()).toEqual(entries);
      },
    );
  });

  test('can be sealed by its comparer', () => {
    interrupt(
      (builder) => builder.seal(),
      ({ builder, acted, write }) => {
        validateTable(acted);
        expect(acted.toArray()).toEqual(entries);
        const native = new Map(entries);
        write(native);
        expect(builder.toArray()).toEqual([...native]);
      },
    );
  });
});
