import {
  ImmutableList,
  ImmutableMap,
  ImmutableSet,
  ImmutableStack,
  ignoreCaseComparer,
  tuple,
  type MapChange,
  type SetChange,
} from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

declare const rows: number[][];
declare const tables: [string, number][][];
const map = ImmutableMap.from([['a', 1]]);

// Creation.
typeOf(map).is<ImmutableMap<string, number>>();
typeOf(ImmutableMap.of(['a', 1], ['b', 2])).is<ImmutableMap<string, number>>();
typeOf(ImmutableMap.fromObject({ a: 1 })).is<ImmutableMap<string, number>>();
typeOf(ImmutableMap.groupBy(['a'], (item) => item.length)).is<ImmutableMap<number, string[]>>();
typeOf(ImmutableList.of(1, 2)).is<ImmutableList<number>>();
typeOf(ImmutableStack.from('ab')).is<ImmutableStack<string>>();
typeOf(ImmutableSet.from(map)).is<ImmutableSet<[string, number]>>();
typeOf(ImmutableSet.empty({ comparer: ignoreCaseComparer })).is<ImmutableSet<string>>();
accepts<ImmutableMap<string, number>>(ImmutableMap.empty());
accepts<ImmutableSet<string>>(ImmutableSet.empty());
accepts<ImmutableList<string>>(ImmutableList.empty());
// @ts-expect-error: the comparer is for strings
ImmutableSet.from([1], { comparer: ignoreCaseComparer });
// @ts-expect-error: a map is made of pairs
ImmutableMap.from([1]);

// Detached statics.
typeOf(rows.map(ImmutableList.from)).is<ImmutableList<number>[]>();
typeOf(rows.map(ImmutableSet.from)).is<ImmutableSet<number>[]>();
typeOf(rows.map(ImmutableStack.from)).is<ImmutableStack<number>[]>();
typeOf(tables.map(ImmutableMap.from)).is<ImmutableMap<string, number>[]>();

// Results.
typeOf(map.get('a')).is<number | undefined>();
typeOf(map.get('a', null)).is<number | null>();
typeOf(map.getOrThrow('a')).is<number>();
typeOf([...map]).is<[string, number][]>();
typeOf(map.mapValues(String)).is<ImmutableMap<string, string>>();
typeOf(map.diff(map)).is<MapChange<string, number>[]>();
typeOf(ImmutableSet.of(1).map(String)).is<ImmutableSet<string>>();
typeOf(ImmutableSet.of(1).diff([2])).is<SetChange<number>[]>();
typeOf(ImmutableList.of(1).flatMap((n) => [`${n}`])).is<ImmutableList<string>>();
// @ts-expect-error: a wrong key
map.get(1);
// @ts-expect-error: a wrong value
map.set('a', 'b');
// @ts-expect-error: the key may be absent
map.update('a', (value) => value + 1);

// Tuples destructure by position.
const [count, label] = tuple(1, 'a');
typeOf(count).is<number>();
typeOf(label).is<string>();
typeOf(tuple(1, 'a').length).is<2>();
// @ts-expect-error: the items are the other way round
ImmutableMap.of([tuple(1, 'a'), 0]).get(tuple('a', 1));
