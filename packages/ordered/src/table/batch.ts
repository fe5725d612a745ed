import { newOwner, overlappingWrite, type Absent } from '@keepsake/core/internal';
import { TableDraft } from './writer';
import { type Table } from './table';

/** The state of a builder: a draft, and the collection last sealed from it. */
export class TableEditor<
  K,
  V,
  Sealed extends Table<K, V> & { withTable(table: Table<K, V>): Sealed },
> {
  draft: TableDraft<K, V>;
  /** The method that is writing, if any: its comparer could try to start another write. */
  private writing = '';

  constructor(
    private readonly builder: object,
    private sealed: Sealed,
  ) {
    this.draft = new TableDraft(sealed, newOwner());
  }

  /** Stores `value`, or removes the key if that is `ABSENT`. Says whether the size changed. */
  write(method: string, key: K, value: V | Absent): boolean {
    if (this.writing) throw overlappingWrite(this.builder, this.writing);
    const { draft } = this;
    const { size } = draft;
    this.writing = method;
    try {
      draft.write(key, value);
    } finally {
      this.writing = '';
    }
    return draft.size !== size;
  }

  seal(): Sealed {
    this.draft.owner = newOwner();
    return (this.sealed = this.sealed.withTable(this.draft));
  }

  load(sealed: Sealed): void {
    if (this.writing) throw overlappingWrite(this.builder, this.writing);
    this.sealed = sealed;
    this.draft = new TableDraft(sealed, newOwner());
  }
}
