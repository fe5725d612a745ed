import {
  compare,
  defaultComparer,
  identityComparer,
  ignoreCaseComparer,
  structuralComparer,
} from '@keepsake/core';
import { builtInName, describe, idComparer } from '@keepsake/core/internal';
import { damaged, Fault } from '../error';
import { type Settings } from '../options';

/** The property of a map or a set that decides its keys, which is also the name of its option. */
export type KeyRule = 'comparer' | 'compare';

/** Starts the stored name of a user's comparer, and of no built-in one. */
const USER = 'user:';

export function isUsersName(name: unknown): name is `user:${string}` {
  return typeof name === 'string' && name.startsWith(USER);
}

function builtInNamed(name: unknown): object | undefined {
  const all = [
    defaultComparer,
    compare,
    idComparer,
    identityComparer,
    ignoreCaseComparer,
    structuralComparer,
  ];
  return all.find((comparer) => builtInName(comparer) === name);
}

export function nameOfComparer(comparer: object, { comparers }: Settings): string {
  const name = builtInName(comparer);
  if (builtInNamed(name)) return name!;
  for (const [name, known] of comparers) if (known === comparer) return USER + name;
  const problem = 'cannot store a collection whose comparer has no name in options.comparers';
  throw new Fault('unsupported', problem);
}

export function comparerNamed(name: unknown, rule: KeyRule, { comparers }: Settings): object {
  const expected = rule === 'compare' ? 'compare function' : 'equality comparer';
  const suits = (found: object | undefined): found is object =>
    rule === 'compare' ? typeof found === 'function' : found !== undefined && 'hash' in found;
  if (!isUsersName(name)) {
    const builtIn = builtInNamed(name);
    if (suits(builtIn)) return builtIn;
    throw damaged(`the name of a built-in or a user's ${expected}`, name);
  }
  const own = name.slice(USER.length);
  const found = comparers.get(own);
  if (suits(found)) return found;
  throw new Fault('unknown-name', `options.comparers has no ${expected} named ${describe(own)}`);
}
