import {
  areInterchangeable,
  checkFunction,
  enter,
  isPlainObject,
  leave,
  wrongType,
} from '@keepsake/core/internal';
import { isFieldName } from '../containers/children';
import { isFixed, layoutOf, type Fields } from '../containers/layout';
import { haveSameShape } from '../patch/diff';
import { idReader, type IdOf } from '../patch/row-ids';
import type { MergeChoice, MergeConflict, MergeOptions, MergeResult } from './api';
import { mergeKeyed } from './keyed';
import { Conflicts, winnerOf, type Merger, type Sides } from './merger';
import { mergeSequence } from './sequence';
import { mergeTuple } from './tuple';

/**
 * Joins two versions that were both made from `base`, at the cost of what they changed. Changes to
 * different fields, keys, members and rows are all kept, and the same change counts once. Anything
 * else is a conflict, which `resolve` decides. Without it, mine stays. No input is altered.
 *
 * @param options `{ resolve, idOf }`, or just the `resolve` function.
 * @example
 * mergeVersions({ a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 })
 * // { state: { a: 2, b: 3 }, conflicts: [] }
 */
export function mergeVersions<State, Row = Record<PropertyKey, unknown>>(
  base: State,
  mine: State,
  theirs: State,
  options?: ((conflict: MergeConflict) => MergeChoice) | MergeOptions<Row>,
): MergeResult<State> {
  const merge = mergeFor(options as MergeOptions<Fields> | undefined);
  if (Object.is(base, mine)) return { state: theirs, conflicts: [] };
  if (areInterchangeable(base, theirs)) return { state: mine, conflicts: [] };
  if (areInterchangeable(base, mine)) return { state: theirs, conflicts: [] };
  return { state: merge.value({ base, mine, theirs }) as State, conflicts: merge.conflicts.list };
}

function mergeFor(options: MergeOptions<Fields> | MergeOptions['resolve'] = {}): Merge {
  const { resolve, idOf = 'id' }: MergeOptions<Fields> = isPlainObject(options)
    ? options
    : { resolve: options as MergeOptions['resolve'] };
  if (resolve !== undefined) checkFunction('', 'mergeVersions', resolve, 'resolve');
  if (typeof idOf !== 'function' && !isFieldName(idOf))
    throw wrongType('', 'mergeVersions', 'idOf', "a function or a field's name", idOf);
  const read = typeof idOf === 'function' ? idOf : (row: Fields): unknown => row[idOf];
  return new Merge(new Conflicts(resolve), idReader(read));
}

class Merge implements Merger {
  constructor(
    readonly conflicts: Conflicts,
    readonly idOf: IdOf,
  ) {}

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
    if (Object.is(base, mine)) return areInterchangeable(base, theirs) ? mine : theirs;
    if (haveSameShape(base, mine) && haveSameShape(base, theirs)) {
      const layout = layoutOf(base)!;
      if (layout !== 'sequence') return mergeKeyed(sides, layout, this);
      return isFixed(base) ? mergeTuple(sides, this) : mergeSequence(sides, this);
    }
    const winner = winnerOf(sides);
    return winner ? sides[winner] : this.conflicts.settle(sides);
  }
}
