// Lines up two long sequences that a search edit by edit has lost track of, as after a large insertion.
// They are cut at anchors: short runs of items that occur once in each. O(n log n).
import { diffItems, type SequenceEdit } from '@keepsake/core/internal';
import { longestRise } from './longest-rise';

const MAX_RUN = 32;
const REPEATED = -1;
const FACTOR = 0x01000193;

/** As `diffItems`. A false anchor makes the edits longer, but never wrong. */
export function diffAtAnchors(
  before: readonly unknown[],
  after: readonly unknown[],
  offset: number,
): SequenceEdit<unknown>[] {
  const edits: SequenceEdit<unknown>[] = [];
  let x = 0;
  let y = 0;
  for (const [nextX, nextY] of [...cutsOf(before, after), [before.length, after.length]]) {
    diffItems(before.slice(x, nextX), after.slice(y, nextY), offset + y, edits);
    [x, y] = [nextX, nextY];
  }
  return edits;
}

/** The first of each unbroken series of anchors, in an order that both sequences agree on. */
function cutsOf(before: readonly unknown[], after: readonly unknown[]): [number, number][] {
  const numbers = new Map<unknown, number>();
  const numberOf = (item: unknown): number => {
    if (!numbers.has(item)) numbers.set(item, numbers.size + 1);
    return numbers.get(item)!;
  };
  const oldNumbers = before.map(numberOf);
  const length = runLength(oldNumbers.length, numbers.size);
  const newRuns = runsIn(after.map(numberOf), length);
  const sources = new Map<number, number>();
  for (const [run, x] of runsIn(oldNumbers, length)) {
    const y = newRuns.get(run) ?? REPEATED;
    if (x !== REPEATED && y !== REPEATED) sources.set(y, x);
  }
  return longestRise([...sources.keys()])
    .reverse()
    .filter((y, i, rise) => rise[i - 1] !== y - 1 || sources.get(y - 1) !== sources.get(y)! - 1)
    .map((y) => [sources.get(y)!, y]);
}

/** Long enough for most runs to be unique, among `count` items of which `distinct` differ. */
function runLength(count: number, distinct: number): number {
  if (2 * distinct >= count) return 1;
  return Math.min(MAX_RUN, Math.ceil((2 * Math.log(count)) / Math.log(distinct)));
}

/** Where each run of `length` numbers starts, by a rolling hash of it. */
function runsIn(numbers: readonly number[], length: number): Map<number, number> {
  const starts = new Map<number, number>();
  let weight = 1;
  for (let i = 0; i < length; i++) weight = Math.imul(weight, FACTOR);
  let code = 0;
  for (let i = 0; i < numbers.length; i++) {
    const leaving = i < length ? 0 : Math.imul(numbers[i - length], weight);
    code = (Math.imul(code, FACTOR) + numbers[i] - leaving) | 0;
    if (i + 1 >= length) starts.set(code, starts.has(code) ? REPEATED : i + 1 - length);
  }
  return starts;
}
