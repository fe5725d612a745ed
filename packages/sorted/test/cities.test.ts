import { ImmutableSortedMap, ImmutableSortedSet } from '@keepsake/sorted';
import { cityNames } from '../../../test/support/cities';
import { sameItems } from '../../../test/support/model';
import { validateSorted } from './validate';

const names = cityNames();

test('the map agrees with the native Map on every city name', () => {
  const entries = names.map((name, i) => [name, i] as const);
  const native = new Map(entries);
  expect(native.size).toBeLessThan(names.length);
  let map = ImmutableSortedMap.from(entries);
  const agree = () => {
    const keys = [...native.keys()].sort();
    sameItems([...map.keys()], keys, 'keys');
    sameItems(
      [...map.values()],
      keys.map((key) => native.get(key)),
      'values',
    );
  };
  agree();
  for (let i = 0; i < names.length; i += 7) {
    const name = names[i];
    map = map.has(name) ? map.delete(name) : map.set(name, -i);
    if (!native.delete(name)) native.set(name, -i);
  }
  agree();
  validateSorted(map);
  sameItems(
    names.map((name) => map.get(name)),
    names.map((name) => native.get(name)),
    'get',
  );
});

test('a set builder agrees with the native Set on every city name', () => {
  const builder = ImmutableSortedSet.builder();
  for (const name of names) builder.add(name);
  sameItems(builder.seal().toArray(), [...new Set(names)].sort(), 'members');
});

test('under a collator, names that tie are one key: the first, with the last value', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const entries = names.map((name, i): [string, number] => [name, i]);
  const keys: string[] = [];
  const values: number[] = [];
  for (const [name, i] of entries.toSorted((a, b) => compare(a[0], b[0]))) {
    if (keys.length === 0 || compare(keys.at(-1)!, name) !== 0) keys.push(name);
    values[keys.length - 1] = i;
  }
  expect(keys.length).toBeLessThan(new Set(names).size);

  const map = ImmutableSortedMap.from(entries, { compare });
  sameItems([...map.keys()], keys, 'keys');
  sameItems([...map.values()], values, 'values');
  expect(map.get('SAO PAULO')).toBe(
    names.findLastIndex((name) => compare(name, 'São Paulo') === 0),
  );

  const half = names.length >> 1;
  const builder = ImmutableSortedSet.builder({ compare });
  for (const name of names.slice(0, half)) builder.add(name);
  sameItems(builder.seal().union(names.slice(half)).toArray(), keys, 'members');
});
