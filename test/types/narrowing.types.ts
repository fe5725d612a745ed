import { ImmutableList, ImmutableMap, ImmutableSet, ImmutableStack } from '@keepsake/collections';
import { accepts, typeOf } from './assertions';

declare const list: ImmutableList<string | number>;
declare const map: ImmutableMap<string, string | number>;
declare const set: ImmutableSet<string | number>;
declare const stack: ImmutableStack<string | number>;
declare const value: unknown;
declare const either: ImmutableSet<number> | number[];
declare function isText(value: unknown): value is string;

// Guards narrow.
typeOf(list.filter(isText)).is<ImmutableList<string>>();
typeOf(map.filter(isText)).is<ImmutableMap<string, string>>();
typeOf(set.filter(isText)).is<ImmutableSet<string>>();
typeOf(list.find(isText)).is<string | undefined>();
typeOf(map.find(isText)).is<string | undefined>();
typeOf(set.find(isText)).is<string | undefined>();
if (ImmutableList.is(value)) typeOf(value).is<ImmutableList<unknown>>();
if (ImmutableMap.is(value)) typeOf(value).is<ImmutableMap<unknown, unknown>>();
if (ImmutableStack.is(value)) typeOf(value).is<ImmutableStack<unknown>>();
if (ImmutableSet.is(either)) typeOf(either).is<ImmutableSet<number>>();
else typeOf(either).is<number[]>();
for (const change of map.diff(map)) {
  if (change.type !== 'remove') typeOf(change.after).is<string | number>();
}

// Collections are covariant.
accepts<ImmutableList<string | number | null>>(list);
accepts<ImmutableMap<string, string | number | null>>(map);
accepts<ImmutableSet<string | number | null>>(set);
accepts<ImmutableStack<string | number | null>>(stack);
// @ts-expect-error: it may hold numbers
accepts<ImmutableList<string>>(list);
// @ts-expect-error: it may hold numbers
accepts<ImmutableMap<string, string>>(map);
// @ts-expect-error: it may hold numbers
accepts<ImmutableSet<string>>(set);
// @ts-expect-error: it may hold numbers
accepts<ImmutableStack<string>>(stack);
