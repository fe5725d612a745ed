import { type CollectionIterator } from '../iterator';
import { type Members } from './api';
import { type Visitor } from '../reads';
import { type BaseSet } from './writes';
import { SetReader } from './reads';

/** Answers whole reads from a sealed set: the common part of set builders and views. */
export abstract class SetProxy<T> extends SetReader<T> {
  protected abstract snapshot(): BaseSet<T>;

  values(): CollectionIterator<T> {
    return this.snapshot().values();
  }

  walk(visit: Visitor<T, T>): boolean {
    return this.snapshot().walk(visit);
  }

  isSubsetOf(other: Members<unknown>): boolean {
    return this.snapshot().isSubsetOf(other as Members<T>);
  }

  isSupersetOf(other: Members<unknown>): boolean {
    return this.snapshot().isSupersetOf(other as Members<T>);
  }

  isDisjointFrom(other: Members<unknown>): boolean {
    return this.snapshot().isDisjointFrom(other as Members<T>);
  }
}
