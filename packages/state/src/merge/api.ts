/**
 * A place that both sides changed, in ways that cannot both be kept. A side on which it is absent has
 * no property. For a row or a stretch of a sequence, `path` ends in its index in `base`, and the sides
 * are arrays.
 */
export interface MergeConflict {
  readonly path: readonly unknown[];
  readonly base?: unknown;
  readonly mine?: unknown;
  readonly theirs?: unknown;
}

/** Which side of a conflict to keep, or what to put there instead: for a stretch, an array. */
export type MergeChoice = 'mine' | 'theirs' | { readonly value: unknown };

export interface MergeOptions<Row = Record<PropertyKey, unknown>> {
  /** Decides each conflict. Without it, mine stays. */
  readonly resolve?: ((conflict: MergeConflict) => MergeChoice) | undefined;
  /**
   * What tells the rows of a sequence apart: a field's name, or a function of the row. By default,
   * `'id'`. The function is given the objects in every sequence, and returns `undefined` for those
   * that have no id.
   */
  readonly idOf?: PropertyKey | ((row: Row) => unknown) | undefined;
}

export interface MergeResult<State> {
  readonly state: State;
  /** Every conflict, resolved or not. */
  readonly conflicts: MergeConflict[];
}
