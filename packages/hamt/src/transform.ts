import { ABSENT } from '@keepsake/core/internal';
import { Assembler } from './assembler';
import { bucketWrite } from './collision';
import {
  childMapOf,
  entriesEnd,
  HASH_BITS,
  HEADER,
  lowestBit,
  valueAt,
  type Node,
  type Trie,
} from './node';
import { slotsOf } from './subtree';
import { walkNode } from './walk';
import { writerOf } from './write';

/**
 * Gives each entry the value that `fn` returns, or drops it for `ABSENT`, in iteration order. Hashes
 * nothing, and shares every subtree that stays the same. O(n).
 */
export function transformTrie<K, V>(trie: Trie<K>, fn: (value: V, key: K) => unknown): Trie<K> {
  const writer = writerOf(trie);
  const { width } = writer;

  function transform(node: Node, out: Assembler): Node {
    if (out.shift >= HASH_BITS) {
      let bucket = node;
      walkNode<K, V>(
        node,
        width,
        (value, key) => void (bucket = bucketWrite(writer, bucket, key, fn(value, key))),
      );
      return bucket;
    }
    // Iteration visits a node's entries before its children, but the assembler wants slot order.
    const results: unknown[] = [];
    for (let at = HEADER, end = entriesEnd(node); at < end; at += width) {
      results.push(fn(valueAt(node, at, width) as V, node[at] as K));
    }
    let entry = 0;
    let childAt = node.length - 1;
    for (let bits = slotsOf(node); bits !== 0; bits ^= lowestBit(bits)) {
      const bit = lowestBit(bits);
      if ((childMapOf(node) & bit) !== 0) {
        out.addChild(bit, transform(node[childAt--] as Node, out.below));
      } else {
        if (results[entry] === ABSENT) writer.size--;
        else out.addEntry(bit, node[HEADER + entry * width], results[entry]);
        entry++;
      }
    }
    return out.finish(node);
  }

  writer.root = transform(writer.root, new Assembler(width));
  return writer;
}
