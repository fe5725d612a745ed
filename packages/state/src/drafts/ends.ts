// Stacks and queues, which are read from the front only. The contents are in three parts:
//
//   stack:  added (last first)   opened   rest
//   queue:                       opened   rest   added
//
// `opened` has the items that were taken off `rest` to be read, and loses its first `taken`.
import { borrowItems, REBUILD, writesOf } from '@keepsake/core/internal';
import { type Collection } from '../containers/layout';
import { facade, seal } from './facade';
import { DraftNode, settleSlot, type Settler } from './node';
import { SequenceNode } from './sequence';

interface Sealed extends Collection {
  toBuilder(): object;
  clear(): Sealed;
  requeue?(items: unknown[]): Sealed;
}

export class EndsNode extends SequenceNode<Sealed> {
  /** Never written to. The draft inherits from its prototype, and errors use its name. */
  readonly target = this.base.toBuilder();
  private readonly isStack = writesOf(this.base) === 'top';
  private rest = this.base;
  /** Each item that was read, with the collection that had it at the front. */
  private opened: [slot: unknown, from: Sealed][] = [];
  private taken = 0;
  private added: unknown[] = [];

  get size(): number {
    return this.opened.length - this.taken + this.rest.size + this.added.length;
  }

  protected makeDraft(): unknown {
    return endsDraft(this);
  }

  item(index: number): unknown {
    const { opened, added, isStack } = this;
    const inAdded = isStack ? added.length - 1 - index : index - (this.size - added.length);
    const at = this.taken + index - (isStack ? added.length : 0);
    while (inAdded < 0 && opened.length <= at) {
      const { rest } = this;
      opened.push([this.nodeOfRead(rest.peek()) ?? rest.peek(), rest]);
      this.rest = (isStack ? rest.pop() : rest.dequeue()) as Sealed;
    }
    const slot = inAdded < 0 ? opened[at][0] : added[inAdded];
    return slot instanceof DraftNode ? slot.draft : slot;
  }

  add(items: readonly unknown[]): unknown {
    this.finishReads();
    for (const item of items) this.added.push(this.nodeOfWritten(item) ?? item);
    return this.draft;
  }

  take(): unknown {
    this.finishReads();
    if (this.size === 0) return undefined;
    if (!this.isStack && this.size === this.added.length) {
      // Shifting each off a long array would be quadratic.
      this.opened = this.added.splice(0).map((slot) => [slot, this.rest]);
      this.taken = 0;
    }
    const item = this.item(0);
    if (this.isStack && this.added.length > 0) this.added.pop();
    else this.taken++;
    return item;
  }

  clear(): void {
    this.finishReads();
    [this.rest, this.opened, this.taken, this.added] = [this.base.clear(), [], 0, []];
  }

  assemble(settler: Settler): unknown {
    const opened = this.opened.slice(this.taken);
    const front = opened.map(([slot]) => settleSlot(slot, settler));
    const added = this.added.map((slot) => settleSlot(slot, settler));
    // Behind the last changed item, the collection is as it was.
    let { rest } = this;
    for (let i = front.length - 1; i >= 0; i--) {
      const from = opened[i][1];
      if (from.size !== rest.size + 1 || !Object.is(from.peek(), front[i])) break;
      rest = from;
      front.pop();
    }
    if (this.isStack) return rest.pushAll(front.reverse()).pushAll(added);
    // The queue of an older installed copy cannot put items back.
    const queue =
      front.length > 0 ? (rest.requeue?.(front) ?? rest[REBUILD]([...front, ...rest])) : rest;
    return queue.enqueueAll(added);
  }
}

const addOne = (node: EndsNode, [item]: unknown[]): unknown => node.add([item]);
const addAll = (node: EndsNode, [items]: [unknown[]], name: string): unknown =>
  node.add(borrowItems(node.target, name, items));
const take = (node: EndsNode): unknown => node.take();

const endsDraft = /* @__PURE__ */ facade<EndsNode>({
  size: (node) => node.size,
  seal,
  iterator: (node) => node.iterate(0, node.size),
  peek: (node) => (node.size > 0 ? node.item(0) : undefined),
  push: addOne,
  enqueue: addOne,
  pushAll: addAll,
  enqueueAll: addAll,
  pop: take,
  dequeue: take,
  clear: (node) => node.clear(),
  reverse(node) {
    const items = [...node.iterate(0, node.size)];
    node.clear();
    return node.add(items);
  },
});
