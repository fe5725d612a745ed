import {
  BITS,
  blankNode,
  EMPTY_NODE,
  HEADER,
  isLone,
  valueAt,
  type Node,
  type Width,
} from './node';

/**
 * Collects a node's slots, lowest first, and then allocates it once. A bulk operation makes one, and
 * reuses it for every node of a level.
 */
export class Assembler {
  private entryMap = 0;
  private childMap = 0;
  /** The node so far, up to `length`. */
  private readonly slots: Node = EMPTY_NODE.slice();
  private length = HEADER;
  private readonly children: Node[] = [];
  private childCount = 0;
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
    this.slots[this.length++] = key;
    if (this.width === 2) this.slots[this.length++] = value;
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
    this.children[this.childCount++] = child;
  }

  /** The node collected so far, or `original` if that has the same contents. Starts a new one. */
  finish(original: Node = EMPTY_NODE): Node {
    const { slots, children } = this;
    let { length } = this;
    slots[0] = this.entryMap;
    slots[1] = this.childMap;
    while (this.childCount > 0) slots[length++] = children[--this.childCount];
    this.entryMap = this.childMap = 0;
    this.length = HEADER;

    let same = slots[0] === original[0] && slots[1] === original[1];
    for (let i = HEADER; same && i < length; i++) same = Object.is(slots[i], original[i]);
    return same ? original : copyOf(slots, length);
  }
}

/** Most nodes hold two entries. A node of a constant length is allocated inline, where `slice` is a call. */
function copyOf(slots: Node, length: number): Node {
  if (length === HEADER) return EMPTY_NODE;
  if (length !== HEADER + 2 && length !== HEADER + 4) return slots.slice(0, length);
  const node = length === HEADER + 2 ? blankNode(HEADER + 2, 0, 0) : blankNode(HEADER + 4, 0, 0);
  for (let i = 0; i < length; i++) node[i] = slots[i];
  return node;
}
