// What a storage with transactions offers beyond `JournalStorage`. Not public API.

/** A registered symbol, so that a storage and a journal may come from two installed copies. */
export const TRANSACT: unique symbol = /* @__PURE__ */ Symbol.for('keepsake.journal.transact');

/** A key or a name, and its text. */
export type Item = readonly [key: string, text: string];

/** Steps that are all done, or none. */
export interface Transaction {
  /** Nothing is done unless these items have these texts. `null` stands for a missing item. */
  readonly expect?: readonly (readonly [key: string, text: unknown])[] | undefined;
  /** Nothing is done if this item exists. Otherwise it is made, empty. That needs no read. */
  readonly claim?: string | undefined;
  readonly set?: readonly Item[] | undefined;
  readonly remove?: readonly string[] | undefined;
  /** Removes every item whose key starts with it. */
  readonly removePrefix?: string | undefined;
  /** An item to read in the same transaction. */
  readonly read?: string | undefined;
}

export interface Outcome {
  /** False if `expect` or `claim` stopped it. */
  readonly isDone: boolean;
  /** The text of `read` if it was done, and otherwise `null`. */
  readonly found: unknown;
}

export interface Transactional {
  [TRANSACT](transaction: Transaction): Promise<Outcome>;
}
