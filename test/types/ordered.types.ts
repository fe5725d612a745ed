import {
  ImmutableOrderedMap,
  ImmutableOrderedSet,
  type ImmutableMap,
  type ImmutableOrderedMapBuilder,
} from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

const map = ImmutableOrderedMap.of(['a', 1]);
const set = ImmutableOrderedSet.from([1, 'a']);

typeOf(map).is<ImmutableOrderedMap<string, number>>();
typeOf(map.first()).is<[string, number] | undefined>();
typeOf(map.mapValues(String)).is<ImmutableOrderedMap<string, string>>();
typeOf(map.toBuilder().set('b', 2)).is<ImmutableOrderedMapBuilder<string, number>>();
typeOf(set.last()).is<string | number | undefined>();
typeOf(set.filter((item) => typeof item === 'string')).is<ImmutableOrderedSet<string>>();
typeOf([[1], [2]].map(ImmutableOrderedSet.from)).is<ImmutableOrderedSet<number>[]>();

accepts<ImmutableOrderedMap<string, number | null>>(map);
accepts<ImmutableOrderedSet<unknown>>(set);
accepts<ReadonlyMap<string, number>>(map.asReadonlyMap());
// @ts-expect-error: another kind
accepts<ImmutableMap<string, number>>(map);
// @ts-expect-error: not public
accepts(set.nextTicket);
