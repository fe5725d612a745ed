import { type Tree } from '@keepsake/avl';
import { MINE, THEIRS, type Resolver } from '@keepsake/core/internal';
import { align, SHARED } from './align';
import { Assembler } from './assembler';
import { Cursor } from './cursor';
import { type Sorted } from './search';

/** Keeps the given regions of two sets, with the receiver's member where both have one. */
export function combineSets<T>(
  set: Sorted<T>,
  method: string,
  other: Tree<unknown>,
  regions: number,
): Tree<unknown> {
  const mine = new Cursor(set.tree, 1);
  const theirs = new Cursor(other, 1);
  const result = new Assembler(1);
  align(set, method, other, (region, i, j, count) => {
    if ((region & regions) === 0) return;
    if (region === THEIRS) result.keep(theirs, j, count);
    else result.keep(mine, i, count);
  });
  return result.finish();
}

/** The entries of both maps. `resolve` sees every common key, those in shared nodes too. */
export function mergeMaps<K, V>(
  map: Sorted<K>,
  other: Tree<unknown>,
  resolve: Resolver<K, V> | undefined,
): Tree<unknown> {
  const mine = new Cursor(map.tree, 2);
  const theirs = new Cursor(other, 2);
  const result = new Assembler(2);
  align(map, 'merge', other, (region, i, j, count) => {
    if (region === THEIRS) return result.keep(theirs, j, count);
    if (region === MINE || (region === SHARED && !resolve)) return result.keep(mine, i, count);
    for (const end = i + count; i < end; i += 2, j += 2) {
      const before = mine.valueAt<V>(i);
      const offered = theirs.valueAt<V>(j);
      const after = resolve ? resolve(before, offered, theirs.keyAt(j)) : offered;
      if (Object.is(before, after)) result.keep(mine, i, 2);
      else result.push(mine.keyAt(i), after);
    }
  });
  return result.finish();
}
