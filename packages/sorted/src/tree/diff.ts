import { type Tree } from '@keepsake/avl';
import { ABSENT, MINE, THEIRS, type ChangeFactory, type Unshared } from '@keepsake/core/internal';
import { align, SHARED } from './align';
import { Cursor } from './cursor';
import { type Sorted } from './search';

/** The changes from `sorted` to `other`, in ascending order of key. */
export function diffTrees<K, V, Change>(
  sorted: Sorted<K>,
  other: Tree<unknown>,
  change: ChangeFactory<K, V, Change>,
): Change[] {
  const mine = new Cursor(sorted.tree, sorted.width);
  const theirs = new Cursor(other, sorted.width);
  const changes: Change[] = [];
  align(sorted, 'diff', other, (region, i, j, count) => {
    if (region === SHARED) return;
    for (let step = 0; step < count; step += sorted.width) {
      const before = region === THEIRS ? ABSENT : mine.valueAt<V>(i + step);
      const after = region === MINE ? ABSENT : theirs.valueAt<V>(j + step);
      if (Object.is(before, after)) continue;
      const key: K = region === THEIRS ? theirs.keyAt(j + step) : mine.keyAt(i + step);
      changes.push(change(key, before, after));
    }
  });
  return changes;
}

/** The entries of `sorted` and `other` that are not identical in key and value. */
export function unsharedEntries<K>(sorted: Sorted<K>, other: Tree<unknown>): Unshared {
  const mine = new Cursor(sorted.tree, sorted.width);
  const theirs = new Cursor(other, sorted.width);
  const unshared: Unshared = [[], []];
  align(sorted, 'diff', other, (region, i, j, count) => {
    if (region === SHARED) return;
    for (let step = 0; step < count; step += sorted.width) {
      const a = region !== THEIRS && { key: mine.keyAt(i + step), value: mine.valueAt(i + step) };
      const b = region !== MINE && { key: theirs.keyAt(j + step), value: theirs.valueAt(j + step) };
      if (a && b && Object.is(a.key, b.key) && Object.is(a.value, b.value)) continue;
      if (a) unshared[0].push(a);
      if (b) unshared[1].push(b);
    }
  });
  return unshared;
}
