// Merges objects, records, maps and sets: makes their changes, key by key, to mine.
import { ABSENT, traitsOf } from '@keepsake/core/internal';
import { childOf } from '../containers/children';
import { keepsInsertionOrder, type Collection, type Layout } from '../containers/layout';
import { ContainerWriter } from '../containers/writer';
import { isUnchanged } from '../patch/diff';
import { matchEntries } from '../patch/match-entries';
import { type Merger, type Sides } from './merger';
import { keysToPlace, reordered } from './order';

export function mergeKeyed(sides: Sides, layout: Layout, merger: Merger): unknown {
  const { base, mine, theirs } = sides;
  const sidesAt = (key: unknown): Sides => ({
    base: childOf(base, layout, key),
    mine: childOf(mine, layout, key),
    theirs: childOf(theirs, layout, key),
  });
  const writer = new ContainerWriter(mine, layout);
  const write = (key: unknown, value: unknown): void => {
    if (Object.is(value, writer.get(key))) return;
    if (value === ABSENT) writer.remove(key);
    else writer.replace(key, value);
  };
  const merge = (key: unknown): void => write(key, merger.child(key, sidesAt(key)));

  const { removed, kept, added } = matchEntries(base, theirs, isUnchanged);
  for (const { key } of removed) if (childOf(theirs, layout, key) === ABSENT) merge(key);
  for (const [key] of kept) merge(key);
  for (const { key } of added) merge(key);

  // A key that is both removed and added has moved, or is spelt anew.
  const isOrdered = traitsOf(base)?.ordered && layout !== 'fields' && keepsInsertionOrder(base);
  const isDisplaced = ({ key, index }: (typeof added)[number]): boolean =>
    childOf(base, layout, key) !== ABSENT || index !== undefined;
  if (isOrdered && added.some(isDisplaced)) {
    const placedByMe = new Set(matchEntries(base, mine, isUnchanged).added.map(({ key }) => key));
    const placed = keysToPlace(
      sides as Sides<Collection>,
      added.map(({ key }) => key),
      placedByMe,
      (key) => {
        const choice = merger.conflicts.choose(sidesAt(key), key);
        if (typeof choice !== 'string' && layout === 'map') write(key, choice.value);
        return choice === 'theirs';
      },
    );
    return reordered(
      writer.finish() as Collection,
      layout,
      theirs as Collection,
      placed,
      placedByMe,
    );
  }
  for (const { key } of layout === 'fields' ? [] : added) {
    const [old, value] = [(base as Collection).getKey(key), writer.get(key)];
    if (value === ABSENT || !(base as Collection).has(key) || Object.is(old, key)) continue;
    writer.remove(key);
    writer.replace(key, value);
  }
  return writer.finish();
}
