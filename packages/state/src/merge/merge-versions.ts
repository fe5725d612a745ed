import { checkFunction, enter, leave } from '@keepsake/core/internal';
import { layoutOf } from '../containers/layout';
import { areAlike, isUnchanged } from '../patch/diff';
import type { MergeChoice, MergeConflict, MergeResult } from './api';
import { mergeKeyed } from './keyed';
import { Conflicts, isSame, type Merger, type Sides } from './merger';
import { mergeSequence } from './sequence';

/**
 * Joins two versions that were both made from `base`, at the cost of what they changed. Changes to
 * different fields, keys, members and stretches are all kept, and the same change counts once. Anything
 * else is a conflict, which `resolve` decides. Without it, mine stays. No input is altered.
 *
 * @example
 * mergeVersions({ a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 })
 * // { state: { a: 2, b: 3 }, conflicts: [] }
 */
export function mergeVersions<State>(
  base: State,
  mine: State,
  theirs: State,
  resolve?: (conflict: MergeConflict) => MergeChoice,
): MergeResult<State> {
  if (resolve !== undefined) checkFunction('', 'mergeVersions', resolve, 'resolve');
  if (!Object.is(base, mine) && isUnchanged(base, theirs)) return { state: mine, conflicts: [] };
  if (Object.is(base, mine) || isUnchanged(base, mine)) return { state: theirs, conflicts: [] };
  const merge = new Merge(new Conflicts(resolve));
  return { state: merge.value({ base, mine, theirs }) as State, conflicts: merge.conflicts.list };
}

class Merge implements Merger {
  constructor(readonly conflicts: Conflicts) {}

  child(key: unknown, sides: Sides): unknown {
    const { path } = this.conflicts;
    enter('mergeVersions');
    try {
      path.push(key);
      return this.value(sides);
    } finally {
      path.pop();
      leave();
    }
  }

  value(sides: Sides): unknown {
    const { base, mine, theirs } = sides;
    if (Object.is(base, theirs) || Object.is(mine, theirs)) return mine;
    if (Object.is(base, mine)) return isUnchanged(base, theirs) ? mine : theirs;
    if (areAlike(base, mine) && areAlike(base, theirs)) {
      const layout = layoutOf(base)!;
      return layout === 'sequence' ? mergeSequence(sides, this) : mergeKeyed(sides, layout, this);
    }
    if (isSame(base, theirs) || isSame(mine, theirs)) return mine;
    return isSame(base, mine) ? theirs : this.conflicts.settle(sides);
  }
}
