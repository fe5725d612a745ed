import { checkFunction } from '../../arguments/checks';
import { type EqualityComparer } from '../../equality/comparer';
import { contentsEqual, contentsHash } from '../contents';
import { appendEntry, sameEntries } from '../keyed-contents';
import { BOTH, MINE, THEIRS } from './set-algebra';
import { REBUILD, TRAITS, type Traits } from '../protocol';
import { type Members } from './api';
import { edit, type Sealable } from '../edit';
import { membersOf, SetReader } from './reads';
import { SetView } from './native-view';

/** The algebra of every persistent set, in terms of one `combine`. */
export abstract class BaseSet<T> extends SetReader<T> {
  abstract get [TRAITS](): Traits;
  abstract [REBUILD](members: Iterable<T>): this;
  abstract toBuilder(): Sealable<unknown>;
  /** Whether `other` has this class and identifies members alike, so that its nodes can be read. */
  protected abstract isSibling(other: unknown): other is this;
  /** Keeps the given regions, with the receiver's member where both have one. Detects a no-op. */
  protected abstract combine(other: this, regions: number): this;

  /** Reads an argument as a sibling of the receiver. */
  protected adopt(method: string, other: Members<T>): this {
    return this.isSibling(other) ? other : this[REBUILD](membersOf(this, method, other));
  }

  /** The results of `fn` for `map`: the receiver, if `fn` returns each member. */
  protected mapMembers<U>(fn: (value: T, key: T, set: this) => U): Iterable<U> {
    checkFunction(this, 'map', fn);
    const mapped: U[] = [];
    let changed = false;
    this.walk((value) => {
      const result = fn(value, value, this);
      changed ||= !Object.is(result, value);
      mapped.push(result);
    });
    return changed ? mapped : (this as Iterable<unknown> as Iterable<U>);
  }

  equals(other: unknown, comparer?: EqualityComparer<T>): boolean {
    return contentsEqual(this, other, comparer, sameEntries);
  }

  hashCode(comparer?: EqualityComparer<T>): number {
    return contentsHash(this, comparer, appendEntry);
  }

  clear(): this {
    return this.isEmpty ? this : this[REBUILD]([]);
  }

  union(other: Members<T>): this {
    return this.combine(this.adopt('union', other), MINE | BOTH | THEIRS);
  }

  intersection(other: Members<T>): this {
    return this.combine(this.adopt('intersection', other), BOTH);
  }

  difference(other: Members<T>): this {
    return this.combine(this.adopt('difference', other), MINE);
  }

  symmetricDifference(other: Members<T>): this {
    return this.combine(this.adopt('symmetricDifference', other), MINE | THEIRS);
  }

  isSubsetOf(other: Members<T>): boolean {
    const that = this.adopt('isSubsetOf', other);
    return this.size <= that.size && this.combine(that, MINE).isEmpty;
  }

  isSupersetOf(other: Members<T>): boolean {
    return this.adopt('isSupersetOf', other).isSubsetOf(this);
  }

  isDisjointFrom(other: Members<T>): boolean {
    return this.combine(this.adopt('isDisjointFrom', other), BOTH).isEmpty;
  }

  edit(fn: (builder: ReturnType<this['toBuilder']>) => void): this {
    return edit(this, fn as (builder: unknown) => void) as this;
  }

  asReadonlySet(): ReadonlySet<T> {
    return new SetView(this);
  }
}
