/**
 * A place that both sides changed, in ways that cannot both be kept. A side on which it is absent has
 * no property. For a stretch of a sequence, `path` ends in its index in `base`, and the sides are arrays.
 */
export interface MergeConflict {
  readonly path: readonly unknown[];
  readonly base?: unknown;
  readonly mine?: unknown;
  readonly theirs?: unknown;
}

/** Which side of a conflict to keep, or what to put there instead: for a stretch, an array. */
export type MergeChoice = 'mine' | 'theirs' | { readonly value: unknown };

export interface MergeResult<State> {
  readonly state: State;
  /** Every conflict, resolved or not. */
  readonly conflicts: MergeConflict[];
}
