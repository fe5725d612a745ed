import { haveSameData } from '@keepsake/core/internal';
import { mergeVersions, Timeline } from '@keepsake/state';
import type { MergeChoice, MergeConflict, MergeOptions, MergeResult } from '@keepsake/state';

type History = Timeline<unknown>;

/**
 * As `mergeVersions`, which takes a timeline whole. Where both sides changed one, this merges their
 * presents, and makes the result a new step on theirs.
 */
export function mergeTabs(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  { resolve, idOf }: MergeOptions,
): MergeResult<unknown> {
  const conflicts: MergeConflict[] = [];

  function merge(prefix: readonly unknown[], ...sides: [unknown, unknown, unknown]): unknown {
    function choose(found: MergeConflict): MergeChoice {
      const path = [...prefix, ...found.path];
      if (Timeline.is(found.base) && Timeline.is(found.mine) && Timeline.is(found.theirs))
        return { value: mergeTimelines(path, found.base, found.mine, found.theirs) };
      const conflict = { ...found, path };
      conflicts.push(conflict);
      return resolve ? resolve(conflict) : 'mine';
    }
    return mergeVersions(...sides, { resolve: choose, idOf }).state;
  }

  function mergeTimelines(path: unknown[], old: History, own: History, stored: History): History {
    const present = merge([...path, 'present'], old.present, own.present, stored.present);
    if (haveSameData(present, stored.present)) return stored;
    // After an undo, the label at the present is that of an older edit.
    return stored.commit(present, own.canRedo ? undefined : own.labelAt(own.index));
  }

  return { state: merge([], base, mine, theirs), conflicts };
}
