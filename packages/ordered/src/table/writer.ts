import {
  LEAF_CAPACITY,
  prepend,
  removeAt,
  setAt,
  type Buffer,
  type Cell,
  type Tree,
} from '@keepsake/avl';
import { ABSENT, storedKey, type Absent, type Owner } from '@keepsake/core/internal';
import { rootOf, TrieWriter, writerOf } from '@keepsake/hamt';
import { Entry, indexInTree, wholeTree, type Table } from './table';

/**
 * A table that is being written. The order changes only after the trie's last call to the comparer,
 * so a comparer that throws changes nothing, and one that reads the table finds it whole.
 */
export class TableWriter<K, V> extends TrieWriter<K> implements Table<K, V> {
  tree: Tree<Entry<K, V>>;
  tail: Buffer<Entry<K, V>>;
  nextTicket: number;

  constructor(table: Table<K, V>, owner: Owner) {
    super(rootOf(table), table.size, table.comparer, 2, owner);
    this.tree = table.tree;
    this.tail = table.tail;
    this.nextTicket = table.nextTicket;
  }

  /** Stores `value`, or removes the key if that is `ABSENT`. A new key goes last. O(log n). */
  override write(key: K, value: V | Absent): void {
    if (value === ABSENT) return super.write(key, ABSENT);
    const { size } = this;
    const entry = new Entry(storedKey(this.comparer, key), value, this.nextTicket);
    super.write(entry.key, entry);
    if (this.size > size) this.append(entry);
  }

  /** The trie calls this when a write finds its key. */
  revise(stored: Entry<K, V>, offered: Entry<K, V> | Absent): unknown {
    if (offered === ABSENT) return this.replace(stored, null);
    if (Object.is(stored.value, offered.value)) return stored;
    const entry = new Entry(stored.key, offered.value, stored.ticket);
    this.replace(stored, entry);
    return entry;
  }

  /** Swaps an entry's key for an equal or a free one, in its place. Not atomic, so not for builders. */
  rekey(stored: Entry<K, V>, key: K): void {
    const entry = new Entry(key, stored.value, stored.ticket);
    const trie = writerOf(this, this.owner);
    trie.write(stored.key, ABSENT);
    trie.write(key, entry);
    this.root = trie.root;
    this.replace(stored, entry);
  }

  private append(entry: Entry<K, V>): void {
    this.nextTicket++;
    this.tail = prepend(this.tail, entry);
    if (this.tail.count < LEAF_CAPACITY) return;
    this.tree = wholeTree(this);
    this.tail = null;
  }

  /** Puts `entry`, or nothing, in the place that `stored` has in the order. */
  private replace(stored: Entry<K, V>, entry: Entry<K, V> | null): void {
    const { tree, owner } = this;
    const index = indexInTree(tree, stored);
    if (index < 0) this.tail = replaceInTail(this.tail!, stored, entry);
    else if (entry !== null) this.tree = setAt(tree!, index, entry, owner);
    else this.tree = removeAt(tree!, index, 1, owner);
  }
}

function replaceInTail<T>({ item, inner }: Cell<T>, stored: T, entry: T | null): Buffer<T> {
  if (item !== stored) return prepend(replaceInTail(inner!, stored, entry), item);
  return entry === null ? inner : prepend(inner, entry);
}
