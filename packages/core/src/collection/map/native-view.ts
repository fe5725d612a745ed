import { type CollectionIterator } from '../iterator';
import { ABSENT } from '../protocol';
import { MapReader } from './reads';
import { type Visitor } from '../reads';

/** A persistent map behind the native read-only interface. */
export class MapView<K, V> extends MapReader<K, V> implements ReadonlyMap<K, V> {
  readonly size: number;

  constructor(readonly source: MapReader<K, V>) {
    super();
    this.size = source.size;
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlyMap';
  }

  get<Fallback = undefined>(key: K, fallback?: Fallback): V | Fallback {
    // The native `get` ignores a second argument, such as the index in `keys.map(view.get, view)`.
    return this.source.get(key, fallback === ABSENT ? fallback : undefined) as V | Fallback;
  }

  keys(): CollectionIterator<K> {
    return this.source.keys();
  }

  values(): CollectionIterator<V> {
    return this.source.values();
  }

  entries(): CollectionIterator<[K, V]> {
    return this.source.entries();
  }

  walk(visit: Visitor<K, V>): boolean {
    return this.source.walk(visit);
  }
}
