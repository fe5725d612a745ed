import { equals } from '@keepsake/core';
import { ABSENT, isIterable, isObject, REBUILD, wrongType } from '@keepsake/core/internal';
import { ImmutableMap } from '@keepsake/map';
import { type Operator } from '../follow';
import { hasEquals, reuseIfIdenticalInside, reuseIfInterchangeable } from '../reuse';
import { emptyResult, put, type Entry, type Fn, type Table } from '../tables';

/** Gives the names of the groups that an entry is in. */
type NamesOf = Fn<readonly unknown[]>;

/** Up to this many names, a scan is quicker than building a table of them. */
const SCANNED = 8;

export function groupBy(keyOf: Fn): Operator<Table> {
  return group((value, key) => [keyOf(value, key)]);
}

export function groupByEach(keysOf: Fn): Operator<Table> {
  return group((value, key) => {
    const names = keysOf(value, key);
    if (isObject(names) && isIterable(names))
      return Array.isArray(names) ? names : Array.from(names);
    throw wrongType('', 'groupByEach', 'the result of keysOf', 'an array or a collection', names);
  });
}

function group(namesOf: NamesOf): Operator<Table> {
  return {
    build(input, last) {
      const lists = ImmutableMap.builder<unknown, Entry[]>();
      input.forEach((value, key) => {
        for (const name of namesOf(value, key)) {
          const list = lists.get(name);
          if (list) list.push([key, value]);
          else lists.set(name, [[key, value]]);
        }
      });
      const empty = emptyResult(input);
      const objectNames: unknown[] = [];
      const groups = lists.seal().mapValues((list, name) => {
        if (hasEquals(name)) objectNames.push(name);
        return reuseIfIdenticalInside(last?.get(name) as Table | undefined, empty[REBUILD](list));
      }) as unknown as Table;
      return reuseIfIdenticalInside(last, renamed(groups, objectNames, namesOf, last));
    },

    update(kept, changes, input) {
      let groups = kept;
      const objectNames: unknown[] = [];
      for (const { key, before, after } of changes) {
        const names = after === ABSENT ? [] : namesOf(after, key);
        const find = finderOf(names);
        for (const name of before === ABSENT ? [] : namesOf(before, key)) {
          // A name that goes by identity, such as an array, is new at each call and finds no group.
          if (!kept.get(name)) return undefined;
          if (find(name) !== ABSENT) continue;
          const rest = (groups.get(name) as Table | undefined)?.delete(key);
          if (rest) groups = put(groups, name, rest.size > 0 ? rest : ABSENT);
          if (hasEquals(name)) objectNames.push(name);
        }
        for (const name of names) {
          const members = (groups.get(name) as Table | undefined) ?? emptyResult(input);
          groups = groups.set(name, members.set(key, after));
          if (hasEquals(name)) objectNames.push(name);
        }
      }
      return renamed(groups, objectNames, namesOf, kept);
    },
  };
}

/** A function that gives the first of `names` that equals its argument, or `ABSENT`. */
function finderOf(names: readonly unknown[]): (name: unknown) => unknown {
  if (names.length <= SCANNED) {
    return (name) => {
      for (const candidate of names) if (equals(name, candidate)) return candidate;
      return ABSENT;
    };
  }
  const table = ImmutableMap.builder<unknown, unknown>();
  for (const name of names) if (!table.has(name)) table.set(name, name);
  return (name) => table.get(name, ABSENT);
}

/**
 * Equal names can differ, as two versions of a user with one id do. So that history plays no part,
 * each of the groups in `names` takes its name from its first member.
 */
function renamed(
  groups: Table,
  names: readonly unknown[],
  namesOf: NamesOf,
  last: Table | undefined,
): Table {
  if (names.length === 0) return groups;
  // One entry may be the first of many groups, and its names are read only once.
  const finders = new Map<unknown, (name: unknown) => unknown>();
  for (const name of names) {
    const members = groups.get(name) as Table | undefined;
    if (!members) continue;
    const [key, value] = members[Symbol.iterator]().next().value as Entry;
    let find = finders.get(key);
    if (!find) finders.set(key, (find = finderOf(namesOf(value, key))));
    const found = find(name);
    if (found === ABSENT) continue;
    const chosen = reuseIfInterchangeable(last?.getKey(name), found);
    if (chosen !== groups.getKey(name)) groups = groups.delete(name).set(chosen, members);
  }
  return groups;
}
