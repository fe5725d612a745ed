// Merges sequences. Each side's changes are hunks of the base. Those that overlap form a group, and
// each group is settled alone, and written to mine.
import { wrongType } from '@keepsake/core/internal';
import { ContainerWriter } from '../containers/writer';
import { isUnchanged } from '../patch/diff';
import { hunksOf, type Hunk } from './hunks';
import { areSame, type Merger, type Sides } from './merger';

export function mergeSequence(versions: Sides, merger: Merger): unknown {
  const { mine, theirs } = versions;
  if (isUnchanged(mine, theirs)) return mine;
  const writer = new ContainerWriter(mine, 'sequence');
  /** How much longer than the base the result is, up to the group at hand. */
  let growth = 0;
  for (const group of groupsOf(hunksOf(versions))) {
    const { start } = group[0];
    const sides = sidesOf(group);
    const items = settle(group, sides, merger);
    if (items.length !== sides.mine.length) {
      writer.splice(start + growth, sides.mine.length, items);
    } else {
      items.forEach((item, i) => {
        if (!Object.is(item, sides.mine[i])) writer.replace(start + growth + i, item);
      });
    }
    growth += items.length - sides.base.length;
  }
  return writer.finish();
}

/** Hunks that merely touch stay apart, but for two insertions at one place. */
function groupsOf(hunks: Hunk[]): Hunk[][] {
  const isInsertion = (hunk: Hunk): boolean => hunk.removed.length === 0;
  hunks.sort((a, b) => a.start - b.start || Number(isInsertion(b)) - Number(isInsertion(a)));
  const groups: Hunk[][] = [];
  let end = -1;
  for (const hunk of hunks) {
    const group = groups.at(-1);
    if (hunk.start < end || (isInsertion(hunk) && group?.[0].start === hunk.start))
      group!.push(hunk);
    else groups.push([hunk]);
    end = Math.max(end, hunk.start + hunk.removed.length);
  }
  return groups;
}

/** What the base and each side have in the stretch that a group covers. */
function sidesOf(group: readonly Hunk[]): Sides<unknown[]> {
  const offset = group[0].start;
  const base: unknown[] = [];
  for (const { start, removed } of group)
    removed.forEach((item, i) => (base[start - offset + i] = item));
  const versionOf = (isMine: boolean): unknown[] => {
    const parts: (readonly unknown[])[] = [];
    let at = 0;
    for (const hunk of group.filter((each) => each.isMine === isMine)) {
      parts.push(base.slice(at, hunk.start - offset), hunk.inserted);
      at = hunk.start - offset + hunk.removed.length;
    }
    return [...parts, base.slice(at)].flat();
  };
  return { base, mine: versionOf(true), theirs: versionOf(false) };
}

function settle(
  group: readonly Hunk[],
  sides: Sides<unknown[]>,
  merger: Merger,
): readonly unknown[] {
  const { base, mine, theirs } = sides;
  const [{ start, isMine }] = group;
  if (group.length === 1) return isMine ? mine : theirs;
  if (group.every((hunk) => hunk.isInPlace))
    return [merger.child(start, { base: base[0], mine: mine[0], theirs: theirs[0] })];
  if (areSame(mine, theirs)) return mine;
  if (base.length === 0) return mine.concat(theirs);
  if (group.every((hunk) => hunk.inserted.length === 0)) return [];
  const items = merger.conflicts.settle(sides, start);
  if (Array.isArray(items)) return Array.from(items);
  throw wrongType('', 'mergeVersions', 'the value for a stretch', 'an array', items);
}
