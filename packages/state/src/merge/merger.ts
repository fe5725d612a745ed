import { ABSENT, haveSameData, isObject, wrongType } from '@keepsake/core/internal';
import { type IdOf } from '../patch/row-ids';
import type { MergeChoice, MergeConflict } from './api';

/** The three versions of one place. One on which it is absent is `ABSENT`. */
export interface Sides<T = unknown> {
  readonly base: T;
  readonly mine: T;
  readonly theirs: T;
}

/** What the merge of one container needs of the whole merge. */
export interface Merger {
  readonly conflicts: Conflicts;
  readonly idOf: IdOf;
  /** Merges the child at `key`. Gives `ABSENT` if there is to be none. */
  child(key: unknown, sides: Sides): unknown;
}

/** The side to take of a value that changes whole, or `undefined` if both changed it differently. */
export function winnerOf({ base, mine, theirs }: Sides): 'mine' | 'theirs' | undefined {
  if (haveSameData(base, theirs) || haveSameData(mine, theirs)) return 'mine';
  return haveSameData(base, mine) ? 'theirs' : undefined;
}

export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => haveSameData(item, b[i]));
}

export class Conflicts {
  readonly list: MergeConflict[] = [];
  /** The keys that lead to the place being merged. */
  readonly path: unknown[] = [];

  constructor(private readonly resolve: ((conflict: MergeConflict) => MergeChoice) | undefined) {}

  /** Lists a conflict, at `below` under the current place, and gives the choice made. */
  choose(sides: Sides, ...below: unknown[]): MergeChoice {
    const present = Object.entries(sides).filter(([, side]) => side !== ABSENT);
    const conflict = { path: [...this.path, ...below], ...Object.fromEntries(present) };
    this.list.push(conflict);
    const { resolve } = this;
    const choice = resolve ? resolve(conflict) : 'mine';
    if (choice === 'mine' || choice === 'theirs' || (isObject(choice) && 'value' in choice))
      return choice;
    throw wrongType(
      '',
      'mergeVersions',
      'the result of resolve',
      "'mine', 'theirs' or { value }",
      choice,
    );
  }

  /** As `choose`, but gives the value chosen. */
  settle(sides: Sides, ...below: unknown[]): unknown {
    const choice = this.choose(sides, ...below);
    return typeof choice === 'string' ? sides[choice] : choice.value;
  }
}
