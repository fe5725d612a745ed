import { type Tree } from '@keepsake/avl';
import { MINE, THEIRS, type Resolver } from '@keepsake/core/internal';
import { align, SHARED } from './align';
import { Assembler } from './assembler';
import { Cursor } from './cursor';
import { type Sorted } from './search';

/** Keeps the given regions of two sets, with the receiver's member where both have one. */
export function combineSets<T>(
  set: Sorted<T, never>,
  method: string,
  other: Tree<T, never>,
  regions: number,
): Tree<T, never> {
  const mine = new Cursor(set.tree);
  const theirs = new Cursor(other);
  const result = new Assembler<T, never>('set');
  align(set, method, other, (region, i, j, count) => {
    if ((region & regions) === 0) return;
    if (region === THEIRS) result.keep(theirs, j, count);
    else result.keep(mine, i, count);
  });
  return result.finish();
}

/** The entries of both maps. `resolve` sees every common key, those in shared nodes too. */
export function mergeMaps<K, V>(
  map: Sorted<K, V>,
  other: Tree<K, V>,
  resolve: Resolver<K, V> | undefined,
): Tree<K, V> {
  const mine = new Cursor(map.tree);
  const theirs = new Cursor(other);
  const result = new Assembler<K, V>('map');
  align(map, 'merge', other, (region, i, j, count) => {
    if (region === THEIRS) return result.keep(theirs, j, count);
    if (region === MINE || (region === SHARED && !resolve)) return result.keep(mine, i, count);
    for (const end = i + count; i < end; i++, j++) {
      const before = mine.valueAt(i);
      const offered = theirs.valueAt(j);
      const after = resolve ? resolve(before, offered, theirs.keyAt(j)) : offered;
      if (Object.is(before, after)) result.keep(mine, i, 1);
      else result.push(mine.keyAt(i), after);
    }
  });
  return result.finish();
}
