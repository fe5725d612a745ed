import { type Tree } from '@keepsake/avl';
import { ABSENT, MINE, THEIRS, type ChangeFactory } from '@keepsake/core/internal';
import { align, SHARED } from './align';
import { Cursor } from './cursor';
import { type Sorted } from './search';

/** The changes from `sorted` to `other`, in ascending order of key. */
export function diffTrees<K, V, Change>(
  sorted: Sorted<K, V>,
  other: Tree<K, V>,
  change: ChangeFactory<K, V, Change>,
): Change[] {
  const mine = new Cursor(sorted.tree);
  const theirs = new Cursor(other);
  const changes: Change[] = [];
  align(sorted, 'diff', other, (region, i, j, count) => {
    if (region === SHARED) return;
    for (let step = 0; step < count; step++) {
      const before = region === THEIRS ? ABSENT : mine.valueAt(i + step);
      const after = region === MINE ? ABSENT : theirs.valueAt(j + step);
      if (Object.is(before, after)) continue;
      const key = region === THEIRS ? theirs.keyAt(j + step) : mine.keyAt(i + step);
      changes.push(change(key, before, after));
    }
  });
  return changes;
}
