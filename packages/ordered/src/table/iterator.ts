import { bufferToLeaf, isLeaf, walkLeaves, type Leaf, type Node } from '@keepsake/avl';
import { BaseIterator, iteration, type Visitor } from '@keepsake/core/internal';
import { KEYS, VALUES, type PAIRS } from '@keepsake/hamt';
import { type Entry, type Table } from './table';

type AnyEntry = Entry<unknown, unknown>;
type Part = typeof KEYS | typeof VALUES | typeof PAIRS;

const NO_ENTRIES: AnyEntry[] = [];

/** Yields one part of each entry, in order. */
export class TableIterator<Yielded> extends BaseIterator<Yielded> {
  /** The subtrees still to visit, nearest last. */
  readonly #pending: Node<AnyEntry>[] = [];
  readonly #part: Part;
  #chunk = NO_ENTRIES;
  #position = 0;

  constructor({ tree, tail }: Table<unknown, unknown>, part: Part) {
    super();
    this.#part = part;
    if (tail !== null) this.#pending.push(bufferToLeaf(tail, 'tail')!);
    if (tree !== null) this.#pending.push(tree);
  }

  override next(): IteratorResult<Yielded, undefined> {
    const done = this.#position === this.#chunk.length && !this.#advance();
    let yielded: unknown;
    if (!done) {
      const { key, value } = this.#chunk[this.#position++];
      yielded = this.#part === KEYS ? key : this.#part === VALUES ? value : [key, value];
    }
    return iteration(done, yielded);
  }

  #advance(): boolean {
    let node = this.#pending.pop();
    if (node === undefined) return false;
    for (; !isLeaf(node); node = node.left) this.#pending.push(node.right);
    this.#chunk = node;
    this.#position = 0;
    return true;
  }
}

/** Visits the entries in order, and returns whether the visitor stopped early. */
export function walkTable<K, V>({ tree, tail }: Table<K, V>, visit: Visitor<K, V>): boolean {
  function visitLeaf(items: Leaf<Entry<K, V>>): boolean {
    for (let i = 0; i < items.length; i++) if (visit(items[i].value, items[i].key)) return true;
    return false;
  }
  return walkLeaves(tree, visitLeaf) || walkLeaves(bufferToLeaf(tail, 'tail'), visitLeaf);
}
