import { ImmutableOrderedMap, ImmutableOrderedSet } from '@keepsake/ordered';
import { cityNames } from '../../../test/support/cities';
import { sameItems } from '../../../test/support/model';

const names = cityNames();

test('the map agrees with the native Map on every city name', () => {
  const entries = names.map((name, i) => [name, i] as const);
  const native = new Map(entries);
  expect(native.size).toBeLessThan(names.length);
  let map = ImmutableOrderedMap.from(entries);
  const agree = () => {
    sameItems([...map.keys()], [...native.keys()], 'keys');
    sameItems([...map.values()], [...native.values()], 'values');
  };
  agree();
  for (let i = 0; i < names.length; i += 7) {
    const name = names[i];
    map = map.has(name) ? map.delete(name) : map.set(name, -i);
    if (!native.delete(name)) native.set(name, -i);
  }
  agree();
  sameItems(
    names.map((name) => map.get(name)),
    names.map((name) => native.get(name)),
    'get',
  );
});

test('a set builder agrees with the native Set on every city name', () => {
  const builder = ImmutableOrderedSet.builder();
  for (const name of names) builder.add(name);
  sameItems(builder.seal().toArray(), [...new Set(names)], 'members');
});
