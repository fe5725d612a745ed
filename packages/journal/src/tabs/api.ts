import type { MergeConflict, MergeOptions } from '@keepsake/state';

export interface ShareOptions<State, Row = Record<PropertyKey, unknown>> extends MergeOptions<Row> {
  /** Puts `state` into the store, at once. It is called when another tab has saved. */
  readonly replace: (state: State) => void;
  /** Is told of a save that failed, and of an error from any other option. */
  readonly onError: (error: unknown) => void;
  /** Is called with each state of this tab's once it is stored. */
  readonly onSaved?: ((state: State) => void) | undefined;
  /** Is told where this tab and another changed the same thing, after `replace`. */
  readonly onConflict?: ((conflicts: MergeConflict[]) => void) | undefined;
}
