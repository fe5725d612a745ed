/**
 * @typedef {object} Group
 * @property {'race' | 'payoff' | 'memory' | 'quotients'} kind What is measured, and how it is summed up.
 *   A payoff is a race that also weighs the rows tagged `role: 'build'` against those tagged
 *   `role: 'hit'`, for each `keyKind` and size.
 * @property {string[]} [structures] For memory, the `structure` tags to sum up.
 * @property {{ name: string, of: Case, to: Case }[]} [quotients]
 * @property {number[]} sizes
 * @property {Row[]} rows
 * @property {Record<string, () => Promise<object>>} adapters By library; each imports only its own.
 *   An adapter has a function per operation, and lists under `linear` those that cost it O(n).
 *   A map's has `point(x, y)` if it takes compound keys, and `hasIdentityKeys` if it takes objects.
 *   It needs `toIterable` only if its collections are not iterable. Where a peer has a bug,
 *   `isKnownWrong(rowName, size)` keeps it in the race without comparing its checksum.
 * @property {(items: Iterable<unknown>) => number} [checksum] Digests a collection that a batch returns.
 * @property {(row: object) => boolean} [isScored] Picks the measured rows that count in the score.
 * @property {string} [note] Shown with the results.
 */

/** @typedef {[rowName: string, size: number]} Case */

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {(adapter: object, size: number, operations: number) => () => unknown} prepare Does the
 *   set-up and returns the batch to measure, which returns a collection or its own checksum.
 * @property {(adapter: object, size: number, isSmoke: boolean, runtime: object) => Promise<object>} [measure]
 *   In place of `prepare`, for work that is async: gives `{ checksum, value }`, in the row's unit.
 * @property {(size: number) => number} [operations] The operations in a batch; 1 by default.
 * @property {'bytes'} [unit] Weighs what the batch returns, in place of timing it.
 * @property {string[]} [needs] A library whose adapter lacks one of these is left out.
 * @property {number} [fewOperations] The batch for a library that is `linear` in what the row needs.
 * @property {(number | null)[]} [sizes] Fixed sizes; `null` where the data decides.
 * @property {number[]} [defaultSizes] In place of the group's; `--sizes` overrides them.
 * @property {(items: Iterable<unknown>) => number} [checksum] In place of the group's.
 * @property {string} [part] The property of the adapter to use, in a group of several structures.
 * @property {object} [tags] Copied to the row's result, for the summary.
 * @property {string} [skipped] Why the row cannot run.
 */

export {};
