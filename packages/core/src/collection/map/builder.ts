import { Batch, type Batched, type Writer } from '../batch';
import { ABSENT } from '../protocol';
import { type CollectionIterator } from '../iterator';
import { type Entries, type Resolver } from './api';
import { type BaseMap } from './writes';
import { MapUpdater } from './updates';
import { type Visitor } from '../reads';
import { rewrite } from '../rewrite';

/** The builders of maps. Whole reads run on a sealed snapshot. */
export abstract class BaseMapBuilder<
  K,
  V,
  W extends Writer<K, V>,
  Sealed extends BaseMap<K, V> & Batched<W>,
> extends MapUpdater<K, V> {
  protected readonly batch: Batch<K, V, W, Sealed>;

  constructor(source: Sealed) {
    super();
    this.batch = new Batch(this, source);
  }

  get size(): number {
    return this.batch.writer.size;
  }

  set(key: K, value: V): this {
    this.batch.write('set', key, value);
    return this;
  }

  delete(key: K): boolean {
    return this.batch.write('delete', key, ABSENT);
  }

  seal(): Sealed {
    return this.batch.seal();
  }

  load(map: Sealed): void {
    this.batch.load(map);
  }

  keys(): CollectionIterator<K> {
    return this.seal().keys();
  }

  values(): CollectionIterator<V> {
    return this.seal().values();
  }

  entries(): CollectionIterator<[K, V]> {
    return this.seal().entries();
  }

  walk(visit: Visitor<K, V>): boolean {
    return this.seal().walk(visit);
  }

  clear(): void {
    this.load(this.seal().clear());
  }

  deleteAll(keys: Iterable<K>): this {
    rewrite(this, 'deleteAll', (sealed) => sealed.deleteAll(keys));
    return this;
  }

  merge(other: Entries<K, V>, resolve?: Resolver<K, V>): this {
    rewrite(this, 'merge', (sealed) => sealed.merge(other, resolve));
    return this;
  }
}
