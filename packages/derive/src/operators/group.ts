import { ABSENT, isIterable, isObject, REBUILD, wrongType } from '@keepsake/core/internal';
import { equals } from '@keepsake/core';
import { ImmutableMap } from '@keepsake/map';
import { keepIfSame } from '../changes';
import { type Operator } from '../follow';
import { emptyResult, put, type Entry, type Fn, type Table } from '../tables';

export function groupBy(keyOf: Fn): Operator<Table> {
  return group((value, key) => [keyOf(value, key)]);
}

export function groupByEach(keysOf: Fn): Operator<Table> {
  return group((value, key) => {
    const groups = keysOf(value, key);
    if (isObject(groups) && isIterable(groups)) return Array.isArray(groups) ? groups : [...groups];
    throw wrongType('', 'groupByEach', 'the result of keysOf', 'an array or a collection', groups);
  });
}

function group(groupsOf: Fn<readonly unknown[]>): Operator<Table> {
  return {
    build(input, last) {
      const lists = ImmutableMap.builder<unknown, Entry[]>();
      input.forEach((value, key) => {
        for (const name of groupsOf(value, key)) {
          const list = lists.get(name);
          if (list) list.push([key, value]);
          else lists.set(name, [[key, value]]);
        }
      });
      const empty = emptyResult(input);
      const groups = lists
        .seal()
        .mapValues((list, name) => keepIfSame(last?.get(name) as Table, empty[REBUILD](list)));
      return keepIfSame(last, groups as unknown as Table);
    },

    update(kept, changes, input) {
      let groups = kept;
      for (const { key, before, after } of changes) {
        const joined = after === ABSENT ? [] : groupsOf(after, key);
        for (const name of before === ABSENT ? [] : groupsOf(before, key)) {
          // A name that goes by identity is new at each call, and finds no group.
          if (!kept.get(name)) return undefined;
          const rest = joined.some((other) => equals(name, other)) ? undefined : groups.get(name);
          const left = (rest as Table | undefined)?.delete(key);
          if (left) groups = put(groups, name, left.size > 0 ? left : ABSENT);
        }
        for (const name of joined) {
          const members = (groups.get(name) as Table | undefined) ?? emptyResult(input);
          groups = groups.set(name, members.set(key, after));
        }
      }
      return groups;
    },
  };
}
