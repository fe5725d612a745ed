import { checkFunction, checkIterable } from '../../arguments/checks';
import { type EqualityComparer } from '../../equality/comparer';
import { contentsEqual, contentsHash } from '../contents';
import { appendEntry, sameEntries } from '../keyed-contents';
import { ABSENT, REBUILD, TRAITS, type Traits } from '../protocol';
import { type Entries, type Resolver } from './api';
import { edit, type Sealable } from '../edit';
import { toPair } from './pair';
import { type MapReader } from './reads';
import { MapUpdater } from './updates';
import { MapView } from './native-view';

/** What the bulk writes need of a builder. */
interface AnyMapBuilder<K, V> extends Pick<MapReader<K, V>, 'get'>, Sealable<unknown> {
  set(key: K, value: V): unknown;
  delete(key: K): unknown;
}

/** The writes that every persistent map can make through `set`, `delete` and its builder. */
export abstract class BaseMap<K, V> extends MapUpdater<K, V> {
  abstract get [TRAITS](): Traits;
  abstract [REBUILD](entries: Entries<K, V>): this;
  abstract toBuilder(): AnyMapBuilder<K, V>;

  equals(other: unknown, comparer?: EqualityComparer<V>): boolean {
    return contentsEqual(this, other, comparer, sameEntries);
  }

  hashCode(comparer?: EqualityComparer<V>): number {
    return contentsHash(this, comparer, appendEntry);
  }

  clear(): this {
    return this.isEmpty ? this : this[REBUILD]([]);
  }

  deleteAll(keys: Iterable<K>): this {
    checkIterable(this, 'deleteAll', keys, 'keys');
    const builder = this.toBuilder();
    for (const key of keys) builder.delete(key);
    return builder.seal() as this;
  }

  merge(other: Entries<K, V>, resolve?: Resolver<K, V>): this {
    checkIterable(this, 'merge', other, 'other');
    if (resolve !== undefined) checkFunction(this, 'merge', resolve, 'resolve');
    return this.mergeChecked(other, resolve);
  }

  /** Merges entry by entry. Subclasses take a shortcut where `other` has the same layout. */
  protected mergeChecked(other: Entries<K, V>, resolve: Resolver<K, V> | undefined): this {
    const builder = this.toBuilder();
    for (const entry of other) {
      const { 0: key, 1: theirs } = toPair(this, 'merge', entry);
      const mine = resolve ? builder.get(key, ABSENT) : ABSENT;
      builder.set(key, mine === ABSENT ? theirs : resolve!(mine, theirs, key));
    }
    return builder.seal() as this;
  }

  edit(fn: (builder: ReturnType<this['toBuilder']>) => void): this {
    return edit(this, fn as (builder: unknown) => void) as this;
  }

  asReadonlyMap(): ReadonlyMap<K, V> {
    return new MapView(this);
  }
}
