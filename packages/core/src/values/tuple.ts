import { defaultComparer, type EqualityComparer } from '../equality/comparer';
import { contentsEqual, contentsHash } from '../collection/contents';
import { describe, DISPLAY_ROOM } from '../arguments/describe';
import { equals } from '../equality/equals';
import { hash } from '../equality/hash';
import { combine, mix } from '../equality/mix';
import { inheriting } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { REBUILD, TRAITS, type Traits } from '../collection/protocol';
import { INSPECT, inspected, type Inspection } from './inspect';
import { HAS_PRIVATE_FIELDS } from './private-fields';

/** What a tuple has beside the members of a read-only array. */
export interface TupleMethods<Items extends readonly unknown[]> {
  readonly [Symbol.toStringTag]: 'Tuple';
  /** Whether `other` is a tuple whose items are equal under `comparer`. */
  equals(other: unknown, comparer?: EqualityComparer<Items[number]>): boolean;
  hashCode(comparer?: EqualityComparer<Items[number]>): number;
  toJSON(): [...Items];
}

/** A fixed row of items that is compared by contents. */
export type Tuple<Items extends readonly unknown[] = readonly unknown[]> = Readonly<Items> &
  TupleMethods<Items>;

const traits: Traits = { kind: 'Tuple', shape: 'sequence', ordered: true, writes: 'fixed' };

// TypeScript destructures by position only what is typed as an array, so a tuple inherits the array
// methods. It is not a real array, which Immer would draft and `structuralComparer` would take for one.
class TupleValue extends inheriting<readonly unknown[]>(Array.prototype) {
  // Tuples are made to be keys, so they skip the weak table that collections keep their hashes in.
  #hash: number | undefined;
  readonly #length: number;

  constructor(items: readonly unknown[]) {
    super();
    const own = this as unknown as unknown[];
    for (let i = 0; i < items.length; i++) own[i] = items[i];
    this.#length = items.length;
    Object.freeze(this);
  }

  /** A getter, since defining a hidden own property doubled the cost of making a tuple. */
  override get length(): number {
    return #length in this ? this.#length : Object.keys(this).length;
  }

  get [TRAITS](): Traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return traits.kind;
  }

  get [Symbol.isConcatSpreadable](): boolean {
    return true;
  }

  [REBUILD](items: Iterable<unknown>): TupleValue {
    return new TupleValue(Array.from(items));
  }

  equals(other: unknown, comparer?: EqualityComparer<unknown>): boolean {
    if (comparer !== undefined || !(other instanceof TupleValue)) {
      return contentsEqual(this, other, comparer);
    }
    if (this.length !== other.length) return false;
    enter('equals');
    try {
      for (let i = 0; i < this.length; i++) if (!equals(this[i], other[i])) return false;
      return true;
    } finally {
      leave();
    }
  }

  hashCode(comparer: EqualityComparer<unknown> = defaultComparer): number {
    if (comparer !== defaultComparer || !HAS_PRIVATE_FIELDS || !(#hash in this))
      return contentsHash(this, comparer);
    return (this.#hash ??= hashItems(this));
  }

  toJSON(): unknown[] {
    return Array.from(this);
  }

  override toString(): string {
    return describe(this, DISPLAY_ROOM);
  }

  [INSPECT](...inspection: Inspection): string {
    return inspected(this, inspection, () => [`Tuple(${this.length})`, this.toJSON()]);
  }
}

/** What `contentsHash` computes, without an iterator. */
function hashItems(items: readonly unknown[]): number {
  let code = 1;
  enter('hash');
  try {
    for (let i = 0; i < items.length; i++) code = combine(code, hash(items[i]));
  } finally {
    leave();
  }
  return mix(code);
}

/**
 * Makes a value object from `items`, for use as a compound key.
 *
 * @example
 * ImmutableMap.of([tuple(3, 4), 'goal']).get(tuple(3, 4)) // 'goal'
 */
export function tuple<Items extends unknown[]>(...items: Items): Tuple<Items> {
  return new TupleValue(items) as unknown as Tuple<Items>;
}
