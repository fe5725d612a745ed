import { BaseIterator, iteration } from '@keepsake/core/internal';
import { EMPTY_NODE, entriesEnd, HEADER, rootOf, type Node, type Trie, type Width } from './node';

export const KEYS = 0;
export const VALUES = 1;
export const PAIRS = 2;

/** Yields a node's own entries, then those of its children. */
export class TrieIterator<Yielded> extends BaseIterator<Yielded> {
  /** The nodes still to visit, nearest last. */
  readonly #pending: Node[];
  readonly #width: Width;
  /** `KEYS` and `VALUES` double as the offset into an entry. */
  readonly #part: number;
  #node = EMPTY_NODE;
  #position = 0;
  #end = 0;

  constructor(trie: Trie, part: typeof KEYS | typeof VALUES | typeof PAIRS) {
    super();
    this.#pending = [rootOf(trie)];
    this.#width = trie.width;
    this.#part = part;
  }

  override next(): IteratorResult<Yielded, undefined> {
    const done = this.#position === this.#end && !this.#advance();
    let value: unknown;
    if (!done) {
      const node = this.#node;
      const at = this.#position;
      this.#position = at + this.#width;
      value = this.#part === PAIRS ? [node[at], node[at + 1]] : node[at + this.#part];
    }
    return iteration(done, value);
  }

  #advance(): boolean {
    const pending = this.#pending;
    while (pending.length > 0) {
      const node = pending.pop()!;
      const end = entriesEnd(node);
      for (let at = end; at < node.length; at++) pending.push(node[at] as Node);
      if (end === HEADER) continue;
      this.#node = node;
      this.#position = HEADER;
      this.#end = end;
      return true;
    }
    return false;
  }
}
