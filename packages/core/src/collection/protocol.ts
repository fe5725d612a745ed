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

export interface UnsharedEntry {
  readonly key: unknown;
  /** Means nothing in a set. */
  readonly value: unknown;
  /** The entry's position, where insertion order counts. Entries are then listed by position. */
  readonly index?: number;
}

/** Some entries of each side. All the others are identical in both, and in the same order. */
export type Unshared = [mine: UnsharedEntry[], theirs: UnsharedEntry[]];

export interface Traits {
  /** The public name, such as `'ImmutableList'`. */
  readonly kind: string;
  /** Iteration yields items (`sequence`, `set`) or `[key, value]` pairs (`map`). */
  readonly shape: 'sequence' | 'map' | 'set' | 'record';
  /** Whether iteration order is part of the value. */
  readonly ordered: boolean;
}

export function traitsOf(value: unknown): Traits | undefined {
  return (value as { [TRAITS]?: Traits } | null | undefined)?.[TRAITS];
}

export function isKind(value: unknown, traits: Traits): boolean {
  return traitsOf(value)?.kind === traits.kind;
}

/** Stands for "no value" where `undefined` could be a stored one. Never leaves the library. */
export const ABSENT = Symbol('absent');
export type Absent = typeof ABSENT;
