import { FrozenMap, FrozenSet, ignoreCaseComparer, ImmutableSet } from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

const map = FrozenMap.from([['a', 1]], { comparer: ignoreCaseComparer });
const set = FrozenSet.from([1, 2]);

// Types are inferred, from detached statics too.
typeOf(map).is<FrozenMap<string, number>>();
typeOf(FrozenSet.of(1, 2)).is<FrozenSet<number>>();
typeOf([['a']].map(FrozenSet.from)).is<FrozenSet<string>[]>();
typeOf(map.get('a')).is<number | undefined>();
typeOf(map.get('a', null)).is<number | null>();
map.forEach((_value, _key, self) => typeOf(self).is<FrozenMap<string, number>>());

// They stand in for the native read-only types, and are covariant.
accepts<ReadonlyMap<string, number>>(map);
accepts<ReadonlySet<number>>(set);
accepts<FrozenMap<string, number | string>>(map);
accepts<FrozenSet<number | string>>(set);
typeOf(set.union(new Set(['a']))).is<Set<number | string>>();
typeOf(set.intersection(ImmutableSet.of(1))).is<Set<number>>();
typeOf(set.difference(['a'])).is<Set<number>>();
typeOf(new Set(['a']).union(set)).is<Set<number | string>>();

declare const value: unknown;
if (FrozenMap.is(value)) typeOf(value).is<FrozenMap<unknown, unknown>>();
if (value instanceof FrozenSet) typeOf(value).is<FrozenSet<unknown>>();

// @ts-expect-error: there are no writes
map.set('b', 2);
// @ts-expect-error: there is no builder
FrozenSet.builder();
// @ts-expect-error: a frozen set is not a mutable one
accepts<Set<number>>(set);
// @ts-expect-error: keys are checked
map.get(1);
// @ts-expect-error: the comparer must suit the members
FrozenSet.from([1], { comparer: ignoreCaseComparer });
