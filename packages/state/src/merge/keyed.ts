// Merges objects, records, maps and sets: makes their changes, key by key, to mine.
import { ABSENT, areInterchangeable, isObject, traitsOf } from '@keepsake/core/internal';
import { childOf } from '../containers/children';
import { keepsInsertionOrder, type Collection, type Layout } from '../containers/layout';
import { ContainerWriter } from '../containers/writer';
import { matchEntries, type Matching } from '../patch/match-entries';
import { type MergeChoice } from './api';
import { withSharedKeys } from './copied-keys';
import { withEntries, type Entry } from './entries';
import { winnerOf, type Merger, type Sides } from './merger';
import { mergeOrder, needsOrderMerged } from './order';

export function mergeKeyed(sides: Sides, layout: Layout, merger: Merger): unknown {
  const changes = matchEntries(sides.base, sides.theirs, areInterchangeable);
  if (layout !== 'fields') return mergeEntries(sides as Sides<Collection>, layout, changes, merger);
  const writer = new ContainerWriter(sides.mine, layout);
  for (const key of keysOf(changes, (name) => childOf(sides.theirs, layout, name) !== ABSENT)) {
    const children = childrenAt(sides, layout, key);
    const value = merger.child(key, children);
    if (Object.is(value, children.mine)) continue;
    if (value === ABSENT) writer.remove(key);
    else writer.replace(key, value);
  }
  return writer.finish();
}

/** Each key that they changed, once. One that they moved or respelt is both removed and added. */
function keysOf({ removed, kept, added }: Matching, remains: (key: unknown) => boolean): unknown[] {
  const keys = removed.map(({ key }) => key).filter((key) => !remains(key));
  for (const [key] of kept) keys.push(key);
  for (const { key } of added) keys.push(key);
  return keys;
}

function childrenAt({ base, mine, theirs }: Sides, layout: Layout, key: unknown): Sides {
  return {
    base: childOf(base, layout, key),
    mine: childOf(mine, layout, key),
    theirs: childOf(theirs, layout, key),
  };
}

/** The key as each version has it: under a comparer, `'a'` or `'A'`, or one of two users with one id. */
function storedKeys({ base, mine, theirs }: Sides<Collection>, key: unknown): Sides {
  const stored = (version: Collection): unknown =>
    version.has(key) ? version.getKey(key) : ABSENT;
  return { base: stored(base), mine: stored(mine), theirs: stored(theirs) };
}

function mergeEntries(
  given: Sides<Collection>,
  layout: Layout,
  givenChanges: Matching,
  merger: Merger,
): Collection {
  const changedKeys = (changes: Matching, { theirs }: Sides<Collection>): unknown[] =>
    keysOf(changes, (key) => theirs.has(key));
  const givenKeys = changedKeys(givenChanges, given);
  const sides = givenKeys.some(isObject) ? withSharedKeys(given, layout) : given;
  const isRekeyed = sides !== given;
  const changes = isRekeyed
    ? matchEntries(sides.base, sides.theirs, areInterchangeable)
    : givenChanges;

  const merge = new EntryMerge(sides, layout, merger);
  const entries: Entry[] = [];
  for (const key of isRekeyed ? changedKeys(changes, sides) : givenKeys)
    entries.push(merge.at(key));
  const merged = withEntries(sides.mine, layout, entries);
  const isOrdered = traitsOf(merged)!.ordered && keepsInsertionOrder(merged);
  return isOrdered && needsOrderMerged(sides, changes)
    ? mergeOrder(sides, merged, layout, (key) => merge.disputePlace(key))
    : merged;
}

/** Merges the entries of a map or a set one at a time, with at most one conflict at each key. */
class EntryMerge {
  /** The choices made so far, by the key as mine has it, or else as theirs has. */
  private readonly choices = new Map<unknown, MergeChoice>();

  constructor(
    private readonly sides: Sides<Collection>,
    private readonly layout: Layout,
    private readonly merger: Merger,
  ) {}

  at(key: unknown): Entry {
    const keys = storedKeys(this.sides, key);
    const values = this.valuesAt(keys, key);
    if (
      this.layout === 'map' &&
      keys.base !== ABSENT &&
      keys.mine !== ABSENT &&
      keys.theirs !== ABSENT
    ) {
      const speller = winnerOf(keys);
      if (speller) return { probe: key, key: keys[speller], value: this.merger.child(key, values) };
      // Both sides respelt the key. That conflict also decides between two changed values.
      const choice = this.choose(keys, key);
      if (typeof choice !== 'string') return this.chosen(choice, keys, key);
      return { probe: key, key: keys[choice], value: values[winnerOf(values) ?? choice] };
    }
    // There is nothing to merge inside this entry, so one side's is taken, key and value.
    const winner = winnerOf({
      base: [keys.base, values.base],
      mine: [keys.mine, values.mine],
      theirs: [keys.theirs, values.theirs],
    });
    return this.chosen(winner ?? this.choose(keys, key), keys, key);
  }

  /** Settles where a key goes that the sides put at different places, or one moved and one removed. */
  disputePlace(key: unknown): [side: 'mine' | 'theirs', entry: Entry | undefined] {
    const keys = storedKeys(this.sides, key);
    const isSettled = this.choices.has(nameOf(keys));
    const choice = this.choose(keys, key);
    const side = typeof choice === 'string' ? choice : keys.mine === ABSENT ? 'theirs' : 'mine';
    const keepsMerged =
      typeof choice === 'string' && keys.mine !== ABSENT && keys.theirs !== ABSENT;
    return [side, isSettled || keepsMerged ? undefined : this.chosen(choice, keys, key)];
  }

  /** A set's member is its own value. */
  private valuesAt(keys: Sides, key: unknown): Sides {
    return this.layout === 'set' ? keys : childrenAt(this.sides, this.layout, key);
  }

  private choose(keys: Sides, key: unknown): MergeChoice {
    const name = nameOf(keys);
    if (!this.choices.has(name))
      this.choices.set(name, this.merger.conflicts.choose(this.valuesAt(keys, key), key));
    return this.choices.get(name)!;
  }

  private chosen(choice: MergeChoice, keys: Sides, probe: unknown): Entry {
    if (typeof choice === 'string')
      return { probe, key: keys[choice], value: this.valuesAt(keys, probe)[choice] };
    const { value } = choice;
    return { probe, key: this.layout === 'set' ? value : nameOf(keys), value };
  }
}

function nameOf({ mine, theirs }: Sides): unknown {
  return mine === ABSENT ? theirs : mine;
}
