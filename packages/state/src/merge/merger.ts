import { structuralComparer } from '@keepsake/core';
import { ABSENT, isObject, wrongType } from '@keepsake/core/internal';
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
  /** Merges the child at `key`. Gives `ABSENT` if there is to be none. */
  child(key: unknown, sides: Sides): unknown;
}

/** Whether two sides hold the same, though perhaps as copies. */
export function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isObject(a) && isObject(b) && structuralComparer.equals(a, b));
}

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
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
