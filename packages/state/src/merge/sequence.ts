// Merges sequences. Each side's changes are hunks of the base, and those that overlap form a group.
//   1. Each group that changes the base's items is settled. A row that moved is settled here too,
//      and its merged version is handed to its arrival.
//   2. The arrivals at each place are woven together, and a row that arrives twice is settled.
//   3. What differs from mine is written to it.
import { areInterchangeable, haveSameData, wrongType } from '@keepsake/core/internal';
import { ContainerWriter } from '../containers/writer';
import { readerOf } from '../patch/sequence-edits';
import { type MergeChoice } from './api';
import { arrivalsOf, linkTwins, weave, type Arrival } from './arrivals';
import { groupsOf } from './hunks';
import { haveSameItems, type Merger, type Sides } from './merger';
import { withoutRepeatedIds } from './repeated-ids';
import { type Group } from './side-changes';
import { overtakingRows } from './undone-moves';

type Items = readonly unknown[];

/** A stretch of the base, what mine has there, and what the result gets: `items`, then `arrivals`. */
interface Place {
  readonly start: number;
  end: number;
  readonly mine: unknown[];
  readonly items: Items;
  arrivals: readonly Arrival[];
}

export function mergeSequence(versions: Sides, merger: Merger): unknown {
  if (areInterchangeable(versions.mine, versions.theirs)) return versions.mine;
  return new SequenceMerge(versions, merger).run();
}

class SequenceMerge {
  /** The arrivals of the rows that moved, by their index in the base. Where both moved one, either. */
  private readonly moves = new Map<number, Arrival>();
  private readBase: ((index: number) => unknown) | undefined;
  private overtaking: ReadonlySet<number> | undefined;
  /** The items that `resolve` gave as a `value`. */
  private readonly given = new Set<unknown>();

  constructor(
    private readonly versions: Sides,
    private readonly merger: Merger,
  ) {}

  run(): unknown {
    const { versions } = this;
    const { idOf } = this.merger;
    const groups = groupsOf(versions, idOf);
    const arrivals = groups.map((group) =>
      group[0].removed.length === 0 ? group.flatMap(arrivalsOf) : [],
    );
    const all = arrivals.flat();
    linkTwins(all, idOf);
    const moves = all.filter(({ source }) => source !== undefined);
    for (const move of moves) this.moves.set(move.source!, move);
    this.overtaking = overtakingRows(groups, moves);

    const settled: Place[] = [];
    for (let i = 0; i < groups.length; i++) {
      const [{ start }] = groups[i];
      const sides = sidesOf(groups[i]);
      const items = sides.base.length === 0 ? [] : this.settle(groups[i], sides);
      const end = start + sides.base.length;
      settled.push({ start, end, mine: sides.mine.slice(), items, arrivals: arrivals[i] });
    }
    const places = joinEmptied(settled);
    for (const place of places) place.arrivals = weave(place.arrivals);
    for (const arrival of all) if (arrival.isMine && arrival.twin) this.settleTwins(arrival);

    const merged = write(versions.mine, places);
    return this.given.size === 0 ? merged : withoutRepeatedIds(merged, this.given, versions, idOf);
  }

  /** What takes the place of the base's items in a group. */
  private settle(group: Group, sides: Sides<Items>): Items {
    const { base, mine, theirs } = sides;
    const [{ start, isMine }] = group;
    const move = this.moves.get(start);
    if (move) return this.settleMoved(move, sides);
    if (group.length === 1) return isMine ? mine : theirs;
    if (group.every((hunk) => hunk.isInPlace))
      return [this.merger.child(start, { base: base[0], mine: mine[0], theirs: theirs[0] })];
    if (haveSameItems(mine, theirs)) return mine;
    if (group.every((hunk) => hunk.inserted.length === 0)) return [];
    return this.itemsFor(this.merger.conflicts.choose(sides, start), sides);
  }

  /** Decides what arrives of a row that moved, and gives what stays at its old place. */
  private settleMoved(move: Arrival, atSource: Sides<Items>): Items {
    const { merger } = this;
    const start = move.source!;
    const mover = move.isMine ? 'mine' : 'theirs';
    const other = move.isMine ? 'theirs' : 'mine';
    const sides = { ...atSource, [mover]: [move.item] };
    if (move.twin) sides[other] = [move.twin.item];
    const { base, mine, theirs } = sides;
    if (mine.length === 0 || theirs.length === 0) {
      move.result = this.itemsFor(merger.conflicts.choose(sides, start), sides);
      return [];
    }
    const row = [merger.child(start, { base: base[0], mine: mine[0], theirs: theirs[0] })];
    (move.twin ?? move).result = move.result = row;
    if (!this.overtaking?.has(start)) return [];
    const choice = merger.conflicts.choose(sides, start);
    if (choice === mover) return [];
    move.result = [];
    return choice === other ? row : this.itemsFor(choice, sides);
  }

  /** Leaves one of the two arrivals of a row that both sides moved, or both added. */
  private settleTwins(mine: Arrival): void {
    const theirs = mine.twin!;
    const { source, gap, item, isAgreed } = mine;
    let choice: MergeChoice = 'mine';
    if (!isAgreed || (source === undefined && !haveSameData(item, theirs.item))) {
      const base = source === undefined ? [] : [this.baseAt(source)];
      const sides = { base, mine: [item], theirs: [theirs.item] };
      choice = this.merger.conflicts.choose(sides, source ?? gap);
      if (typeof choice !== 'string') mine.result = this.itemsFor(choice, sides);
    }
    (choice === 'theirs' ? mine : theirs).result = [];
  }

  private baseAt(index: number): unknown {
    return (this.readBase ??= readerOf(this.versions.base))(index);
  }

  private itemsFor(choice: MergeChoice, sides: Sides<Items>): Items {
    if (typeof choice === 'string') return sides[choice];
    const { value } = choice;
    if (!Array.isArray(value))
      throw wrongType('', 'mergeVersions', 'the value for a stretch', 'an array', value);
    for (const item of value) if (this.merger.idOf(item) !== undefined) this.given.add(item);
    return Array.from(value);
  }
}

/** What the base and each side have in the stretch that a group covers. */
function sidesOf(group: Group): Sides<unknown[]> {
  const offset = group[0].start;
  const base: unknown[] = [];
  for (const { start, removed } of group)
    removed.forEach((item, i) => (base[start - offset + i] = item));
  const versionOf = (isMine: boolean): unknown[] => {
    const items: unknown[] = [];
    let at = 0;
    for (const hunk of group) {
      if (hunk.isMine !== isMine) continue;
      while (at < hunk.start - offset) items.push(base[at++]);
      for (const item of hunk.inserted) items.push(item);
      at += hunk.removed.length;
    }
    while (at < base.length) items.push(base[at++]);
    return items;
  };
  return { base, mine: versionOf(true), theirs: versionOf(false) };
}

/** Arrivals with no item of the base left between them are at one place. */
function joinEmptied(places: readonly Place[]): Place[] {
  const joined: Place[] = [];
  for (const place of places) {
    const last = joined.at(-1);
    if (last?.end !== place.start || last.items.length + place.items.length > 0) {
      joined.push(place);
      continue;
    }
    last.end = place.end;
    for (const item of place.mine) last.mine.push(item);
    for (const arrival of place.arrivals) (last.arrivals as Arrival[]).push(arrival);
  }
  return joined;
}

function write(target: unknown, places: readonly Place[]): unknown {
  const writer = new ContainerWriter(target, 'sequence');
  /** How much longer than the base the result is, up to the place at hand. */
  let growth = 0;
  for (const place of places) {
    const { start, end, mine, arrivals } = place;
    const items = arrivals.length > 0 ? arrivals.flatMap(({ result }) => result) : place.items;
    if (items.length !== mine.length) {
      writer.splice(start + growth, mine.length, items);
    } else {
      items.forEach((item, i) => {
        if (!Object.is(item, mine[i])) writer.replace(start + growth + i, item);
      });
    }
    growth += items.length - (end - start);
  }
  return writer.finish();
}
