import {
  ImmutableSortedMap,
  ImmutableSortedSet,
  type ImmutableOrderedMap,
  type ImmutableSortedMapBuilder,
} from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

const map = ImmutableSortedMap.of(['a', 1]);
const set = ImmutableSortedSet.from([1, 'a']);
const numbers = ImmutableSortedSet.from([1, 2], { compare: (a, b) => b - a });

typeOf(map).is<ImmutableSortedMap<string, number>>();
typeOf(numbers).is<ImmutableSortedSet<number>>();
typeOf(map.floor('b')).is<[string, number] | undefined>();
typeOf(map.range(undefined, 'b')).is<ImmutableSortedMap<string, number>>();
typeOf([...map.entriesReversed()]).is<[string, number][]>();
typeOf(map.mapValues(String)).is<ImmutableSortedMap<string, string>>();
typeOf(map.toBuilder().set('b', 2)).is<ImmutableSortedMapBuilder<string, number>>();
typeOf(map.toBuilder().range('a')).is<ImmutableSortedMap<string, number>>();
typeOf(set.at(-1)).is<string | number | undefined>();
typeOf(set.filter((item) => typeof item === 'string')).is<ImmutableSortedSet<string>>();
typeOf([[1], [2]].map(ImmutableSortedSet.from)).is<ImmutableSortedSet<number>[]>();
typeOf(ImmutableSortedSet.empty({ compare: new Intl.Collator().compare })).is<
  ImmutableSortedSet<string>
>();
typeOf(ImmutableSortedSet.empty({ compare: numbers.compare })).is<ImmutableSortedSet<number>>();

accepts<ImmutableSortedMap<string, number | null>>(map);
accepts<ImmutableSortedSet<unknown>>(numbers);
accepts<ReadonlyMap<string, number>>(map.asReadonlyMap());
// @ts-expect-error: not contravariant
accepts<ImmutableSortedSet<number>>(set);
// @ts-expect-error: another kind
accepts<ImmutableOrderedMap<string, number>>(map);
// @ts-expect-error: a comparator of other keys
ImmutableSortedSet.from([1], { compare: new Intl.Collator().compare });
// @ts-expect-error: a comparator returns a number
numbers.withCompare((a, b) => a < b);
// @ts-expect-error: the order alone decides which keys are the same
accepts(set.comparer);
// @ts-expect-error: not public
accepts(set.tree);
