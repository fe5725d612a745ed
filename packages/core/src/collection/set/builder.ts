import { type BaseSet } from './writes';
import { SetProxy } from './snapshot-reads';

/** The builders of sets. */
export abstract class BaseSetBuilder<T, Sealed extends BaseSet<T>> extends SetProxy<T> {
  abstract seal(): Sealed;
  abstract load(sealed: Sealed): void;
  abstract add(value: T): this;
  abstract delete(value: T): boolean;

  protected snapshot(): Sealed {
    return this.seal();
  }

  clear(): void {
    this.load(this.seal().clear());
  }
}
