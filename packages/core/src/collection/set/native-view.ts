import { type SetLike } from './api';
import { SnapshotSetReader, type Snapshot } from './snapshot-reads';

type Operation = 'union' | 'intersection' | 'difference' | 'symmetricDifference';
type Source<T> = Snapshot<T> & Record<Operation, (other: SetLike<T>) => Iterable<T>>;

/** A persistent set behind the native read-only interface, whose algebra returns native sets. */
export class SetView<T> extends SnapshotSetReader<T> implements ReadonlySet<T> {
  readonly size: number;

  constructor(readonly source: Source<T>) {
    super();
    this.size = source.size;
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlySet';
  }

  protected snapshot(): Source<T> {
    return this.source;
  }

  has(value: T): boolean {
    return this.source.has(value);
  }

  union<U>(other: SetLike<U>): Set<T | U> {
    return new Set((this.source as Source<T | U>).union(other));
  }

  intersection<U>(other: SetLike<U>): Set<T & U> {
    return new Set((this.source as Source<unknown>).intersection(other)) as Set<T & U>;
  }

  difference<U>(other: SetLike<U>): Set<T> {
    return new Set((this.source as Source<unknown>).difference(other)) as Set<T>;
  }

  symmetricDifference<U>(other: SetLike<U>): Set<T | U> {
    return new Set((this.source as Source<T | U>).symmetricDifference(other));
  }
}
