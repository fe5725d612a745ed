// Merge and set algebra: two tries under the same comparer, walked side by side.
import {
  ABSENT,
  BOTH,
  hashWith,
  keysEqual,
  MINE,
  THEIRS,
  type Resolver,
} from '@keepsake/core/internal';
import { Assembler } from './assembler';
import { bucketGet, bucketWrite } from './collision';
import {
  childMapOf,
  EMPTY_NODE,
  entryMapOf,
  HASH_BITS,
  HEADER,
  lowestBit,
  valueAt,
  type WritableTrie,
  rootOf,
  type Node,
  type Trie,
} from './node';
import { entryAsChild } from './subtree';
import { countEntries, walkNode } from './walk';
import { pushDown, writerOf } from './write';

/**
 * Keeps the given regions. A key in both keeps `mine`'s key, and takes the value of `theirs` unless
 * `resolve` decides. Without `resolve`, shared subtrees are not opened.
 */
export function combineTries<K, V>(
  mine: Trie<K>,
  theirs: Trie<K>,
  regions: number,
  resolve?: Resolver<K, V>,
): Trie<K> {
  // Nodes do not know their sizes, but the size of any one region gives those of the others. The
  // keys that only the smaller trie has are never more than the changes, nor than that trie.
  const counted = mine.size < theirs.size ? MINE : THEIRS;
  const writer = writerOf(mine);
  const walk = new Combination(writer, regions, counted, resolve as Resolver<unknown, unknown>);
  writer.root = walk.combine(rootOf(mine), rootOf(theirs), new Assembler(mine.width));
  const both = Math.min(mine.size, theirs.size) - walk.count;
  writer.size =
    (regions & MINE ? mine.size - both : 0) +
    (regions & BOTH ? both : 0) +
    (regions & THEIRS ? theirs.size - both : 0);
  return writer;
}

class Combination {
  /** The keys met so far in the region `counted`. */
  count = 0;

  constructor(
    private readonly writer: WritableTrie,
    private readonly regions: number,
    private readonly counted: number,
    private readonly resolve: Resolver<unknown, unknown> | undefined,
  ) {}

  combine(a: Node, b: Node, out: Assembler): Node {
    if (a === b && !this.resolve)
      return this.regions & BOTH || a.length === HEADER ? a : EMPTY_NODE;
    if (out.shift >= HASH_BITS) return this.#combineBuckets(a, b);
    const { width } = this.writer;
    // Running positions, where a count of bits for each slot took a third of the time.
    let i = HEADER;
    let j = HEADER;
    let childOfA = a.length;
    let childOfB = b.length;
    const entriesOfA = entryMapOf(a);
    const entriesOfB = entryMapOf(b);
    const childrenOfA = childMapOf(a);
    const childrenOfB = childMapOf(b);
    for (
      let bits = entriesOfA | entriesOfB | childrenOfA | childrenOfB;
      bits !== 0;
      bits &= bits - 1
    ) {
      const bit = lowestBit(bits);
      const entryInA = (entriesOfA & bit) !== 0;
      const entryInB = (entriesOfB & bit) !== 0;
      const mine = (childrenOfA & bit) !== 0 ? (a[--childOfA] as Node) : null;
      const theirs = (childrenOfB & bit) !== 0 ? (b[--childOfB] as Node) : null;
      if (entryInA && entryInB) {
        this.#combineEntries(a, i, b, j, bit, out);
      } else if (!entryInB && theirs === null) {
        this.#take(MINE, mine, a, i, bit, out);
      } else if (!entryInA && mine === null) {
        this.#take(THEIRS, theirs, b, j, bit, out);
      } else if (mine !== theirs || this.resolve) {
        const left = mine ?? entryAsChild(this.writer, a, i, out.shift);
        const right = theirs ?? entryAsChild(this.writer, b, j, out.shift);
        out.addChild(bit, this.combine(left, right, out.below));
      } else if (this.regions & BOTH) {
        out.addWholeChild(bit, mine!);
      }
      if (entryInA) i += width;
      if (entryInB) j += width;
    }
    return out.finish(a);
  }

  /** Handles a slot whose keys all lie in `region`: `child`, or else the entry of `node` at `at`. */
  #take(
    region: number,
    child: Node | null,
    node: Node,
    at: number,
    bit: number,
    out: Assembler,
  ): void {
    const { width } = this.writer;
    if (child !== null) {
      if (region === this.counted) this.count += countEntries(child, width);
      if (this.regions & region) out.addWholeChild(bit, child);
    } else if (this.#keeps(region)) {
      out.addEntry(bit, node[at], valueAt(node, at, width));
    }
  }

  #combineEntries(a: Node, i: number, b: Node, j: number, bit: number, out: Assembler): void {
    const { comparer, width } = this.writer;
    const mine = valueAt(a, i, width);
    const theirs = valueAt(b, j, width);
    if (keysEqual(comparer, a[i], b[j])) {
      if (this.regions & BOTH) out.addEntry(bit, a[i], this.#choose(mine, theirs, b[j]));
      return;
    }
    const keepsMine = this.#keeps(MINE);
    const keepsTheirs = this.#keeps(THEIRS);
    if (keepsMine && keepsTheirs) {
      const code = hashWith(comparer, b[j]);
      out.addWholeChild(bit, pushDown(comparer, width, a, i, out.shift, code, b[j], theirs));
    } else if (keepsMine) {
      out.addEntry(bit, a[i], mine);
    } else if (keepsTheirs) {
      out.addEntry(bit, b[j], theirs);
    }
  }

  #combineBuckets(a: Node, b: Node): Node {
    const { writer } = this;
    let bucket = a;
    walkNode(a, writer.width, (_, key) => {
      if (bucketGet(writer, b, key, ABSENT) === ABSENT && !this.#keeps(MINE)) {
        bucket = bucketWrite(writer, bucket, key, ABSENT);
      }
    });
    walkNode(b, writer.width, (theirs, key) => {
      const mine = bucketGet(writer, a, key, ABSENT);
      let value: unknown = ABSENT;
      if (mine === ABSENT) value = this.#keeps(THEIRS) ? theirs : ABSENT;
      else if (this.regions & BOTH) value = this.#choose(mine, theirs, key);
      bucket = bucketWrite(writer, bucket, key, value);
    });
    return bucket;
  }

  /** Counts one key of `region`, and says whether it stays. */
  #keeps(region: number): boolean {
    if (region === this.counted) this.count++;
    return (this.regions & region) !== 0;
  }

  #choose(mine: unknown, theirs: unknown, key: unknown): unknown {
    const { resolve } = this;
    return resolve ? resolve(mine, theirs, key) : theirs;
  }
}
