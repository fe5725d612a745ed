import { newOwner, overlappingWrite } from '@keepsake/core/internal';
import { draftOf, type Draft, type Trie } from './node';
import { write } from './write';

/** The state of a map's or a set's builder: a draft, and the collection last sealed from it. */
export class TrieEditor<K, Sealed extends Trie<K> & { withTrie(trie: Trie<K>): Sealed }> {
  draft: Draft<K>;
  /** The method that is writing, if any: its comparer could try to start another write. */
  private writing = '';

  constructor(
    private readonly builder: object,
    private sealed: Sealed,
  ) {
    this.draft = draftOf(sealed, newOwner());
  }

  /** Stores `value`, or removes the key if that is `ABSENT`. Says whether the size changed. */
  write(method: string, key: K, value: unknown): boolean {
    if (this.writing) throw overlappingWrite(this.builder, this.writing);
    const { draft } = this;
    const { size } = draft;
    this.writing = method;
    try {
      write(draft, key, value);
    } finally {
      this.writing = '';
    }
    return draft.size !== size;
  }

  seal(): Sealed {
    this.draft.owner = newOwner();
    return (this.sealed = this.sealed.withTrie(this.draft));
  }

  load(sealed: Sealed): void {
    if (this.writing) throw overlappingWrite(this.builder, this.writing);
    this.sealed = sealed;
    this.draft = draftOf(sealed, newOwner());
  }
}
