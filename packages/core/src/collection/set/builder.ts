import { Batch, type Batched, type Writer } from '../batch';
import { ABSENT } from '../protocol';
import { SnapshotSetReader } from './snapshot-reads';
import { type BaseSet } from './writes';

/** The builders of sets. Their writers store no values. */
export abstract class BaseSetBuilder<
  T,
  W extends Writer<T, undefined>,
  Sealed extends BaseSet<T> & Batched<W>,
> extends SnapshotSetReader<T> {
  protected readonly batch: Batch<T, undefined, W, Sealed>;

  constructor(source: Sealed) {
    super();
    this.batch = new Batch(this, source);
  }

  get size(): number {
    return this.batch.writer.size;
  }

  add(value: T): this {
    this.batch.write('add', value, undefined);
    return this;
  }

  delete(value: T): boolean {
    return this.batch.write('delete', value, ABSENT);
  }

  seal(): Sealed {
    return this.batch.seal();
  }

  load(set: Sealed): void {
    this.batch.load(set);
  }

  protected snapshot(): Sealed {
    return this.seal();
  }

  clear(): void {
    this.load(this.seal().clear());
  }
}
