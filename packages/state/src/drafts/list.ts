// Lists and `ImmutableArray`s.
import {
  borrowItems,
  checkIndex,
  REBUILD,
  type SequenceEdit,
  type Visitor,
} from '@keepsake/core/internal';
import { facade, forward, seal } from './facade';
import { DraftNode, settleSlot, type Settler } from './node';
import { searchItems } from './search';
import { SequenceNode } from './sequence';

interface Builder {
  readonly size: number;
  get(index: number): unknown;
  set(index: number, slot: unknown): unknown;
  replaceRange(start: number, end: number, slots: unknown[]): unknown;
  reverse(): unknown;
  seal(): Sealed;
}

interface Sealed {
  readonly size: number;
  toBuilder(): Builder;
  [REBUILD](items: unknown[]): { sort(order: unknown): Iterable<unknown> };
  diff(other: Sealed): SequenceEdit<unknown>[];
}

export class ListNode extends SequenceNode<Sealed> {
  readonly target = this.base.toBuilder();
  /** By index. Once items have moved, nodes are kept in the target itself, and move with them. */
  private children: Map<number, DraftNode> | undefined = new Map();

  get size(): number {
    return this.target.size;
  }

  protected makeDraft(): unknown {
    return listDraft(this);
  }

  item(index: number): unknown {
    const slot = this.children?.get(index) ?? this.target.get(index);
    if (slot instanceof DraftNode) return slot.draft;
    const node = this.nodeOfRead(slot);
    if (!node) return slot;
    if (this.children) this.children.set(index, node);
    else this.target.set(index, node);
    return node.draft;
  }

  /** Replaces a valid range. */
  write(start: number, end: number, items: readonly unknown[]): unknown {
    this.finishReads();
    const { target } = this;
    const isOneItem = items.length === 1 && end === start + 1;
    if (isOneItem && this.scope.hasRemoval) {
      const slot = this.children?.get(start) ?? target.get(start);
      if (slot instanceof DraftNode) slot.checkReplacement(items[0]);
    }
    const isInPlace = end === target.size || items.length === end - start;
    if (!isInPlace) this.inlineChildren();
    const { children } = this;
    const old = end > start && !children?.get(start)?.isNew ? target.get(start) : undefined;
    const nodes = Array.from(items, (item) => this.nodeOfWritten(item, children && old));
    const slots = nodes.map((node, i) => (node ? (children ? node.base : node) : items[i]));
    if (isOneItem) target.set(start, slots[0]);
    else target.replaceRange(start, end, slots);
    for (let i = start; children && i < end; i++) children.delete(i);
    nodes.forEach((node, i) => node && children?.set(start + i, node));
    return this.draft;
  }

  inlineChildren(): Builder {
    this.finishReads();
    this.children?.forEach((node, index) => this.target.set(index, node));
    this.children = undefined;
    return this.target;
  }

  assemble(settler: Settler): unknown {
    const { base, children } = this;
    const written = this.target.seal();
    const result = written.toBuilder();
    children?.forEach((node, index) => result.set(index, settler.settle(node)));
    if (written === base) return result.seal();
    for (const { index, inserted } of children ? [] : base.diff(written))
      inserted.forEach((slot, i) => result.set(index + i, settleSlot(slot, settler)));
    if (children && written.size !== base.size) return result.seal();
    // Storing nodes copied leaves that were only read. Replaying the real changes shares them again.
    const shared = base.toBuilder();
    for (const { index, removed, inserted } of base.diff(result.seal()))
      shared.replaceRange(index, index + removed.length, inserted);
    return shared.seal();
  }
}

const listDraft = /* @__PURE__ */ facade<ListNode>({
  size: forward,
  seal,
  get: (node, [index]: [number]) => node.item(index),
  set(node, [index, item]: [number, unknown], name) {
    checkIndex(node.target, name, 'index', index, node.size - 1);
    return node.write(index, index + 1, [item]);
  },
  push: (node, items: unknown[]) => node.write(node.size, node.size, items),
  pop: (node) => (node.size > 0 ? takeOut(node, node.size - 1) : undefined),
  clear: (node) => void node.write(0, node.size, []),
  shift: inherited,
  removeAt: inherited,
  splice: inherited,
  write: replaceRange,
  writeAll: replaceRange,
  iterate: (node, args: [number, number, boolean]) => node.iterate(...args),
  walk(node, [visit]: [Visitor<number, unknown>]) {
    let index = 0;
    for (const item of node.iterate(0, node.size)) if (visit(item, index++)) return true;
    return false;
  },
  indexOf: searchItems,
  lastIndexOf: searchItems,
  includes: searchItems,
  remove(node, args: unknown[]) {
    const index = searchItems(node, args, 'indexOf') as number;
    return index >= 0 && (takeOut(node, index), true);
  },
  reverse: (node) => (node.inlineChildren().reverse(), node.draft),
  sort(node, [order]: unknown[]) {
    const items = [...node.iterate(0, node.size)];
    // The natural order cannot compare drafts, so it sorts pairs of a current value and its index.
    const snapshot = node.scope.snapshots();
    const isNatural = order === undefined;
    const keyed = isNatural ? items.map((item, i) => [snapshot(item), i]) : items;
    const sorted = [...node.base[REBUILD](keyed).sort(order)];
    const placed = isNatural ? sorted.map((pair) => items[(pair as number[])[1]]) : sorted;
    return node.write(0, items.length, placed);
  },
});

/** The builder's own method, listed so that the facade sees its result. */
function inherited(node: ListNode, args: unknown[], name: string): unknown {
  return Reflect.get(node.target, name).apply(node.draft, args);
}

/** The builder's `insert`, `splice`, `unshift` and the like check their arguments and then call this. */
function replaceRange(node: ListNode, args: [string, number, number, unknown[]]): unknown {
  const [method, start, end, items] = args;
  return node.write(start, end, borrowItems(node.target, method, items));
}

/** Removes the item at a valid index, and gives its draft. */
function takeOut(node: ListNode, index: number): unknown {
  const item = node.item(index);
  node.write(index, index + 1, []);
  return item;
}
