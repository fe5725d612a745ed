import { checkFunction, message } from '../arguments/checks';
import { Reader, type Visitor } from './reads';

export type Callback<K, V, Self, Result = unknown> = (value: V, key: K, collection: Self) => Result;
export type Reducer<K, V, Self, Total> = (
  total: Total,
  value: V,
  key: K,
  collection: Self,
) => Total;

/** The folds and searches of sequences, maps and sets. */
export abstract class Searchable<K, V, Item> extends Reader<K, V, Item> {
  some(predicate: Callback<K, V, this>): boolean {
    checkFunction(this, 'some', predicate, 'predicate');
    return this.walk((value, key) => predicate(value, key, this));
  }

  every(predicate: Callback<K, V, this>): boolean {
    checkFunction(this, 'every', predicate, 'predicate');
    return !this.walk((value, key) => !predicate(value, key, this));
  }

  find(predicate: Callback<K, V, this>): V | undefined {
    checkFunction(this, 'find', predicate, 'predicate');
    let last: V | undefined;
    return this.walk((value, key) => predicate((last = value), key, this)) ? last : undefined;
  }

  reduce<Total>(fn: Reducer<K, V, this, Total>, ...initial: [Total?]): Total {
    if (initial.length === 0 || !this.foldFrom) return this.fold('reduce', this.walk, fn, initial);
    checkFunction(this, 'reduce', fn);
    return this.foldFrom(fn, initial[0] as Total);
  }

  /** `reduce` by the engine: two to four times as fast as `fold`, whose total lives in a closure. */
  protected foldFrom?<Total>(fn: Reducer<K, V, this, Total>, total: Total): Total;

  /** Without an initial value, starts from the first value that `walk` visits. */
  protected fold<Total>(
    method: string,
    walk: (this: this, visit: Visitor<K, V>) => boolean,
    fn: Reducer<K, V, this, Total>,
    initial: [Total?],
  ): Total {
    checkFunction(this, method, fn);
    let started = initial.length > 0;
    let total = initial[0] as Total;
    walk.call(this, (value, key) => {
      total = started ? fn(total, value, key, this) : (value as unknown as Total);
      started = true;
    });
    if (started) return total;
    throw new TypeError(message(this, method, 'an empty collection needs an initial value'));
  }
}
