import {
  allocate,
  BITS,
  EMPTY_NODE,
  HEADER,
  isLone,
  valueAt,
  writeEntry,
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
  private readonly entries: unknown[] = [];
  private entriesLength = 0;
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
    writeEntry(this.entries, this.entriesLength, this.width, key, value);
    this.entriesLength += this.width;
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
    const length = HEADER + this.entriesLength + this.childCount;
    const node = this.matches(original)
      ? original
      : length === HEADER
        ? EMPTY_NODE
        : this.create(length);
    this.entryMap = this.childMap = this.entriesLength = this.childCount = 0;
    return node;
  }

  private matches(node: Node): boolean {
    if (node[0] !== this.entryMap || node[1] !== this.childMap) return false;
    for (let i = 0; i < this.entriesLength; i++)
      if (!Object.is(node[HEADER + i], this.entries[i])) return false;
    for (let i = 0; i < this.childCount; i++)
      if (node[node.length - 1 - i] !== this.children[i]) return false;
    return true;
  }

  private create(length: number): Node {
    const node = allocate(length, this.entryMap, this.childMap, null);
    for (let i = 0; i < this.entriesLength; i++) node[HEADER + i] = this.entries[i];
    for (let i = 0; i < this.childCount; i++) node[length - 1 - i] = this.children[i];
    return node;
  }
}
