// Where an encoder puts its JSON. A small value arrives as one node, and a large one item by item.
import { type Json } from '../format/tags';

/** Work that can be paused at each `yield`, so that a caller may give way to the event loop. */
export type Work<Result = void> = Generator<void, Result, void>;

/** What a function gives in the place of its work, when it has done it all at once. */
export const NO_WORK: Work = /* @__PURE__ */ (function* (): Work {})();

/** Does `work` with no pause. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export interface Output {
  /** Begins an array with the items of `head`, which is not used again. */
  open(head: Json[]): void;
  add(node: Json): void;
  close(): void;
}

export class TreeOutput implements Output {
  private readonly arrays: Json[][] = [[]];

  get root(): Json {
    return this.arrays[0][0];
  }

  open(head: Json[]): void {
    this.add(head);
    this.arrays.push(head);
  }

  add(node: Json): void {
    this.arrays[this.arrays.length - 1].push(node);
  }

  close(): void {
    this.arrays.pop();
  }
}

/**
 * Nodes become text run by run, while they are still in the processor's cache, and die before the
 * collector has to move them. Runs of 128 to 1,024 nodes were equally quick.
 */
const RUN = 256;

export class TextOutput implements Output {
  private readonly written: string[] = [];
  /**
   * The items that are not text yet, and then the arrays that were opened among them, each the last
   * item of the one before. A short value thus takes a single `JSON.stringify`.
   */
  private arrays: Json[][] = [[]];
  private nodeCount = 0;
  /** What must come before the next item. */
  private separator = '';

  /** The whole text, in order. */
  get chunks(): string[] {
    this.flush();
    return this.written;
  }

  open(head: Json[]): void {
    const { arrays } = this;
    arrays[arrays.length - 1].push(head);
    arrays.push(head);
    if (++this.nodeCount >= RUN) this.flush();
  }

  add(node: Json): void {
    const { arrays } = this;
    arrays[arrays.length - 1].push(node);
    if (++this.nodeCount >= RUN) this.flush();
  }

  close(): void {
    if (this.arrays.length > 1) return void this.arrays.pop();
    this.flush();
    this.written.push(']');
    this.separator = ',';
  }

  private flush(): void {
    const { arrays, written } = this;
    for (let level = 0; level < arrays.length; level++) {
      const items = arrays[level];
      const endsOpen = level + 1 < arrays.length;
      if (endsOpen) items.pop();
      if (items.length > 0) {
        written.push(this.separator + JSON.stringify(items).slice(1, -1));
        this.separator = ',';
      }
      if (endsOpen) {
        written.push(`${this.separator}[`);
        this.separator = '';
      }
    }
    this.arrays = [[]];
    this.nodeCount = 0;
  }
}
