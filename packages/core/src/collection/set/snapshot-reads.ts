import { type CollectionIterator } from '../iterator';
import { type Members, type SetReads } from './api';
import { type Visitor } from '../reads';
import { SetReader } from './reads';

/** A sealed set. */
export type Snapshot<T> = SetReader<T> &
  Pick<SetReads<T>, 'isSubsetOf' | 'isSupersetOf' | 'isDisjointFrom'>;

/** Answers whole reads from a sealed set: the common part of set builders and views. */
export abstract class SnapshotSetReader<T> extends SetReader<T> {
  protected abstract snapshot(): Snapshot<T>;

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
