import { type EqualityComparer } from '@keepsake/core';
import {
  appendEntry,
  ABSENT,
  checkIterable,
  contentsEqual,
  contentsHash,
  membersOf,
  REBUILD,
  sameComparer,
  sameEntries,
  SetReader,
  TRAITS,
  type CollectionIterator,
  type Members,
  type Traits,
  type Visitor,
} from '@keepsake/core/internal';
import { triesEqual } from '@keepsake/hamt';
import { findKey, type Finder } from '../lookup/finder';
import { freeze, type Frozen } from '../lookup/freeze';

export const setTraits: Traits = {
  kind: 'FrozenSet',
  shape: 'set',
  ordered: false,
  writes: 'rebuild',
};

/** The algebra follows the steps of the native methods, so that its results have their order. */
export class IndexedSet<T> extends SetReader<T> {
  readonly size: number;
  // Deep-equality helpers must reach the contents, and deep freezers must not reach a typed array.
  readonly members: readonly T[];
  readonly #finder: Finder;

  constructor(
    { keys, finder }: Frozen<T, unknown>,
    readonly comparer: EqualityComparer<T>,
  ) {
    super();
    this.size = keys.length;
    this.members = keys;
    this.#finder = finder;
  }

  get [TRAITS](): Traits {
    return setTraits;
  }

  get [Symbol.toStringTag](): 'FrozenSet' {
    return 'FrozenSet';
  }

  [REBUILD](members: Iterable<T>): this {
    return toSet('from', members, this.comparer) as this;
  }

  getKey(value: T): T | undefined {
    return findKey(this.#finder, value);
  }

  has(value: unknown): boolean {
    return this.#finder.get(value, ABSENT) !== ABSENT;
  }

  values(): CollectionIterator<T> {
    return this.members.values();
  }

  walk(visit: Visitor<T, T>): boolean {
    return this.members.some((member) => visit(member, member));
  }

  clear(): this {
    return this.isEmpty ? this : this[REBUILD]([]);
  }

  equals(other: unknown, comparer?: EqualityComparer<T>): boolean {
    return contentsEqual(this, other, comparer, sameEntries);
  }

  /** Walking two tries takes less stack than look-ups, which overflow on 1,000 nested sets. */
  equalsSibling(other: this, comparer: EqualityComparer<unknown>): boolean {
    const mine = this.#finder.trie;
    const theirs = other.#finder.trie;
    return mine && theirs ? triesEqual(mine, theirs, comparer) : this.isSubsetOf(other);
  }

  hashCode(comparer?: EqualityComparer<T>): number {
    return contentsHash(this, comparer, appendEntry);
  }

  union<U>(other: Members<U>): Set<T | U> {
    const that = this.#adopt('union', other);
    return new Set(this.members.concat(that.#without(this)));
  }

  intersection<U>(other: Members<U>): Set<T & U> {
    const that = this.#consult('intersection', other);
    const common =
      this.size <= that.size
        ? this.members.filter((member) => that.has(member))
        : Array.from(that, (value) => this.#finder.get(value, ABSENT)).filter(
            (member) => member !== ABSENT,
          );
    return new Set(common as (T & U)[]);
  }

  difference<U>(other: Members<U>): Set<T> {
    return new Set(this.#without(this.#consult('difference', other)));
  }

  symmetricDifference<U>(other: Members<U>): Set<T | U> {
    const that = this.#adopt('symmetricDifference', other);
    return new Set(this.#without(that).concat(that.#without(this)));
  }

  isSubsetOf(other: Members<unknown>): boolean {
    const that = this.#consult('isSubsetOf', other);
    return this.size <= that.size && this.members.every((member) => that.has(member));
  }

  isSupersetOf(other: Members<unknown>): boolean {
    for (const value of membersOf(this, 'isSupersetOf', other)) if (!this.has(value)) return false;
    return true;
  }

  isDisjointFrom(other: Members<unknown>): boolean {
    const that = this.#consult('isDisjointFrom', other);
    const [smaller, larger] = this.size <= that.size ? [this, that] : [that, this];
    for (const value of smaller) if (larger.has(value)) return false;
    return true;
  }

  #without(other: ReadonlySet<T>): T[] {
    return this.members.filter((member) => !other.has(member));
  }

  /** Reads an argument under the receiver's comparer. */
  #adopt(method: string, other: Members<unknown>): IndexedSet<T> {
    const members = other instanceof IndexedSet ? other : membersOf(this, method, other);
    return toSet(method, members as Iterable<T>, this.comparer);
  }

  /** As `#adopt`, but spares the copy of a native set that would answer alike for our members. */
  #consult(method: string, other: Members<unknown>): ReadonlySet<T> {
    return other instanceof Set && !this.#finder.trie ? other : this.#adopt(method, other);
  }
}

export function toSet<T>(
  method: string,
  items: Iterable<T>,
  comparer: EqualityComparer<T>,
): IndexedSet<T> {
  if (items instanceof IndexedSet && sameComparer(items.comparer, comparer)) return items;
  checkIterable(setTraits.kind, method, items);
  const members = Array.from(items);
  return new IndexedSet(freeze(members, members, comparer), comparer);
}
