import {
  BITS,
  blankNode,
  childMapOf,
  EMPTY_NODE,
  entryMapOf,
  HEADER,
  isLone,
  LONGEST_NODE,
  valueAt,
  type Node,
  type Width,
} from './node';
import { move } from './reshape';

/**
 * Collects a node's slots, lowest first, and then allocates it once. A bulk operation makes one, and
 * reuses it for every node of a level.
 */
export class Assembler {
  private entryMap = 0;
  private childMap = 0;
  /** The node so far, with a gap between its entries and its children. */
  private readonly slots = blankNode(LONGEST_NODE, 0, 0);
  private gapStart = HEADER;
  private gapEnd = LONGEST_NODE;
  private next: Assembler | undefined = undefined;

  constructor(
    private readonly width: Width,
    /** The level whose nodes this assembles. */
    readonly shift = 0,
  ) {}

  /** The assembler for the level below. */
  get below(): Assembler {
    return (this.next ??= new Assembler(this.width, this.shift + BITS));
  }

  addEntry(bit: number, key: unknown, value: unknown): void {
    this.entryMap |= bit;
    this.slots[this.gapStart++] = key;
    if (this.width === 2) this.slots[this.gapStart++] = value;
  }

  /** Keeps the shape canonical: drops an empty child, and takes in the entry of a lone one. */
  addChild(bit: number, child: Node): void {
    if (isLone(child, this.width))
      this.addEntry(bit, child[HEADER], valueAt(child, HEADER, this.width));
    else if (child.length > HEADER) this.addWholeChild(bit, child);
  }

  /** Adds a child that is known to be canonical, without the cache miss of reading it. */
  addWholeChild(bit: number, child: Node): void {
    this.childMap |= bit;
    this.slots[--this.gapEnd] = child;
  }

  /** The node collected so far, or `original` if that has the same contents. Starts a new one. */
  finish(original: Node = EMPTY_NODE): Node {
    const { slots, entryMap, childMap, gapStart, gapEnd } = this;
    this.entryMap = this.childMap = 0;
    this.gapStart = HEADER;
    this.gapEnd = LONGEST_NODE;

    const gap = gapEnd - gapStart;
    const length = LONGEST_NODE - gap;
    if (length === HEADER) return EMPTY_NODE;
    let same = entryMap === entryMapOf(original) && childMap === childMapOf(original);
    for (let i = HEADER; same && i < length; i++)
      same = Object.is(slots[i < gapStart ? i : i + gap], original[i]);
    if (same) return original;

    const node = blankNode(length, entryMap, childMap);
    move(slots, node, HEADER, gapStart, 0);
    move(slots, node, gapEnd, LONGEST_NODE, -gap);
    return node;
  }
}
