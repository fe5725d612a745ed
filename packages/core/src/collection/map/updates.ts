import { checkFunction } from '../../arguments/checks';
import { ABSENT } from '../protocol';
import { MapReader } from './reads';

/** The writes that a map and its builder both make through `get` and `set`. */
export abstract class MapUpdater<K, V> extends MapReader<K, V> {
  abstract set(key: K, value: V): this;

  update(key: K, fn: (value: V | undefined) => V): this {
    checkFunction(this, 'update', fn);
    return this.set(key, fn(this.get(key)));
  }

  updateExisting(key: K, fn: (value: V) => V): this {
    checkFunction(this, 'updateExisting', fn);
    const value = this.get(key, ABSENT);
    return value === ABSENT ? this : this.set(key, fn(value));
  }
}
