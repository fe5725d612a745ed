import { wrongType } from '../../arguments/checks';
import { type CollectionIterator } from '../iterator';
import { MappedIterator } from '../mapped-iterator';
import { isIterable } from '../../arguments/natives';
import { type Members, type SetLike } from './api';
import { type Visitor } from '../reads';
import { Searchable } from '../searches';

/** The reads of every set and set builder. As in the native `Set`, a member is its own key. */
export abstract class SetReader<T> extends Searchable<T, T, T> {
  abstract has(value: T): boolean;
  abstract values(): CollectionIterator<T>;
  abstract override walk(visit: Visitor<T, T>): boolean;

  [Symbol.iterator](): CollectionIterator<T> {
    return this.values();
  }

  keys(): CollectionIterator<T> {
    return this.values();
  }

  entries(): CollectionIterator<[T, T]> {
    return new MappedIterator(this.values(), (value): [T, T] => [value, value]);
  }
}

function isSetLike<T>(value: unknown): value is SetLike<T> {
  const { size, has, keys } = Object(value) as Partial<SetLike<T>>;
  return typeof size === 'number' && typeof has === 'function' && typeof keys === 'function';
}

/** The argument of a set operation: the keys of a set-like, or else the items of an iterable. */
export function membersOf<T>(receiver: object, method: string, other: Members<T>): Iterable<T> {
  if (isSetLike<T>(other)) return { [Symbol.iterator]: () => other.keys() };
  if (isIterable(other)) return other;
  throw wrongType(receiver, method, 'other', 'set-like or iterable', other);
}
