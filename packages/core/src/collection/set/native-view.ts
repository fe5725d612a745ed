import { type SetLike } from './api';
import { type BaseSet } from './writes';
import { SetProxy } from './snapshot-reads';

/** A persistent set behind the native read-only interface, whose algebra returns native sets. */
export class SetView<T> extends SetProxy<T> implements ReadonlySet<T> {
  readonly size: number;

  constructor(readonly source: BaseSet<T>) {
    super();
    this.size = source.size;
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlySet';
  }

  protected snapshot(): BaseSet<T> {
    return this.source;
  }

  has(value: T): boolean {
    return this.source.has(value);
  }

  union<U>(other: SetLike<U>): Set<T | U> {
    return new Set((this.source as BaseSet<T | U>).union(other));
  }

  intersection<U>(other: SetLike<U>): Set<T & U> {
    return new Set((this.source as BaseSet<unknown>).intersection(other)) as Set<T & U>;
  }

  difference<U>(other: SetLike<U>): Set<T> {
    return new Set((this.source as BaseSet<unknown>).difference(other)) as Set<T>;
  }

  symmetricDifference<U>(other: SetLike<U>): Set<T | U> {
    return new Set((this.source as BaseSet<T | U>).symmetricDifference(other));
  }
}
