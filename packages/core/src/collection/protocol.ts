// How Keepsake values describe themselves. The symbols are registered, so two installed copies
// recognise each other's values, and code can work on any collection without importing it.

/** Key of a value's {@link Traits}. Builders have none. */
export const TRAITS = Symbol.for('keepsake.traits');

/** Key of the method that makes a value of the same kind and options from other contents. */
export const REBUILD = Symbol.for('keepsake.rebuild');

/**
 * Key of the method with which a map or a set tells how it differs from another of its kind and
 * options, without visiting what they share. It gives {@link Unshared}, or `undefined` if it cannot
 * read the other's nodes. Unlike `diff`, it misses no change of order, and no swap of equal keys.
 */
export const UNSHARED = Symbol.for('keepsake.unshared');

/** Key of the method with which an ordered map gives an entry another key, in the same place. */
export const REKEY = /* @__PURE__ */ Symbol.for('keepsake.rekey');

/** Key of the method with which a draft gives its contents so far, as a sealed value. */
export const CURRENT = /* @__PURE__ */ Symbol.for('keepsake.current');

export interface UnsharedEntry {
  readonly key: unknown;
  /** Means nothing in a set. */
  readonly value: unknown;
  /** The entry's position, where insertion order counts. Entries are then listed by position. */
  readonly index?: number;
}

/** Some entries of each side. All the others are identical in both, and in the same order. */
export type Unshared = [before: UnsharedEntry[], after: UnsharedEntry[]];

export interface Traits {
  /** The public name, such as `'ImmutableList'`. */
  readonly kind: string;
  /** Iteration yields items (`sequence`, `set`) or `[key, value]` pairs (`map`). */
  readonly shape: 'sequence' | 'map' | 'set' | 'record';
  /** Whether iteration order is part of the value. */
  readonly ordered: boolean;
  /** Missing on the values of an older installed copy: read it with `writesOf`. */
  readonly writes?: Writes;
}

/**
 * How a kind is written to.
 *
 * - `key`: by `set` or `add`, and `delete`, each of which copies one path.
 * - `index`: by `set` and `replaceRange`, each of which copies one path.
 * - `copy`: by the same methods, which copy every item.
 * - `top`: by `push` and `pop`, as a stack is.
 * - `ends`: by `enqueue` and `dequeue`, as a queue is.
 * - `rebuild`: only by building it again, as a frozen map is.
 * - `fixed`: by building it again with the same fields or length, as a record is.
 * - `none`: not at all. Paths, patches and drafts do not look inside it.
 */
export type Writes = 'key' | 'index' | 'copy' | 'top' | 'ends' | 'rebuild' | 'fixed' | 'none';

export function traitsOf(value: unknown): Traits | undefined {
  return (value as { [TRAITS]?: Traits } | null | undefined)?.[TRAITS];
}

export function isKind(value: unknown, traits: Traits): boolean {
  return traitsOf(value)?.kind === traits.kind;
}

/** Stands for "no value" where `undefined` could be a stored one. Never leaves the library. */
export const ABSENT = Symbol('absent');
export type Absent = typeof ABSENT;
