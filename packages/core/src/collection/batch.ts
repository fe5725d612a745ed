import { overlappingWrite } from './edit';
import { newOwner, type Owner } from './owner';
import { type Absent } from './protocol';

/** The contents of a map or a set while they are being written. */
export interface Writer<K, V> {
  readonly size: number;
  owner: Owner;
  /** Stores `value`, or removes the key if that is `ABSENT`. `method` is for errors to name. */
  write(key: K, value: V | Absent, method: string): void;
}

/** A sealed map or set, as its builder needs it. */
export interface Batched<W> {
  toWriter(owner: Owner): W;
  /** The collection that holds what `writer` does: the receiver, if nothing changed. */
  withContents(writer: W): this;
}

/** The state of a map's or a set's builder: a writer, and the collection last sealed from it. */
export class Batch<K, V, W extends Writer<K, V>, Sealed extends Batched<W>> {
  writer: W;
  /** The method that is writing, if any: its comparer could try to start another write. */
  private writing = '';

  constructor(
    private readonly builder: object,
    private sealed: Sealed,
  ) {
    this.writer = sealed.toWriter(newOwner());
  }

  /** Says whether the size changed. */
  write(method: string, key: K, value: V | Absent): boolean {
    if (this.writing) throw overlappingWrite(this.builder, this.writing);
    const { writer } = this;
    const { size } = writer;
    this.writing = method;
    try {
      writer.write(key, value, method);
    } finally {
      this.writing = '';
    }
    return writer.size !== size;
  }

  seal(): Sealed {
    this.writer.owner = newOwner();
    return (this.sealed = this.sealed.withContents(this.writer));
  }

  load(sealed: Sealed): void {
    if (this.writing) throw overlappingWrite(this.builder, this.writing);
    this.sealed = sealed;
    this.writer = sealed.toWriter(newOwner());
  }
}
