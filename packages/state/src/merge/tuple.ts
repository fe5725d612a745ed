import { haveSameData, REBUILD } from '@keepsake/core/internal';
import { type Collection } from '../containers/layout';
import { haveDifferentIds } from '../patch/row-ids';
import { type Merger, type Sides } from './merger';

/** Merges place by place, unless that would carry one side's change over to another row. */
export function mergeTuple(sides: Sides, merger: Merger): unknown {
  const { base, mine, theirs } = sides as Sides<readonly unknown[]>;
  const places = Array.from(base, (old, i) => ({ base: old, mine: mine[i], theirs: theirs[i] }));
  const mixesRows = (place: Sides): boolean =>
    haveDifferentIds(place.mine, place.theirs, merger.idOf) &&
    !haveSameData(place.base, place.mine) &&
    !haveSameData(place.base, place.theirs);
  if (places.some(mixesRows)) return merger.conflicts.settle(sides);
  const items = places.map((place, i) => merger.child(i, place));
  if (items.every((item, i) => Object.is(item, mine[i]))) return mine;
  return (sides.mine as Collection)[REBUILD](items);
}
