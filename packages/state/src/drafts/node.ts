// Behind each draft is a node: the value that it stands for, and what the recipe has done to it.
//
//   1. A node never writes to its `base`, even one that the recipe assigned a moment ago.
//   2. A node knows its children and not its parents, so one draft can be in several places.
//   3. A container holds plain values, and its node keeps the children's nodes beside it. So reading
//      copies nothing, and what was only read stays shared.
import { CURRENT, isObject } from '@keepsake/core/internal';

/** Key of a draft's node. Registered, so that two installed copies know each other's drafts. */
export const NODE = /* @__PURE__ */ Symbol.for('keepsake.draft');

/** Answers a symbol that another library reads from a draft, or gives `undefined`. */
export type Host = (node: DraftNode, key: symbol) => unknown;

/** One call of `produce`. */
export interface Scope {
  readonly isDone: boolean;
  readonly host: Host | undefined;
  /** Whether any of its nodes has had a `removal`. */
  hasRemoval: boolean;
  /** Has `task` run once the result is made. Tasks run last first, and one that throws fails the recipe. */
  atEnd(task: (settler: Settler) => void): void;
  /** The node of an object in a container. A leaf has none, unless it is new. */
  nodeFor(value: object, isNew: boolean): DraftNode | undefined;
  /** `value` as it is now, with no draft in it. Each call of one such function agrees with the others. */
  snapshots(): (value: unknown) => unknown;
}

/** One pass that turns drafts into values. */
export interface Settler {
  /** The scope that is ending, whose nodes may give away their copies. */
  readonly ending: Scope | undefined;
  settle(node: DraftNode): unknown;
  /** `value` with each draft inside it settled: itself, or a copy. */
  search(value: unknown): unknown;
}

export abstract class DraftNode<Base = unknown> {
  /** The old value that `base` replaced. It holds no draft, so parts shared with it need no search. */
  replaced: unknown = undefined;
  /** The last pass that met this node, and what it made of it. */
  settler: Settler | undefined = undefined;
  settled: unknown = undefined;
  /** The last call on a collection's draft that gave something else than the collection. */
  declare removal?: { readonly method: string; readonly result: unknown } | undefined;
  private made: unknown = undefined;

  constructor(
    readonly base: Base,
    readonly scope: Scope,
    /** Whether the recipe brought `base` in, so that there may be drafts inside it. */
    readonly isNew: boolean,
  ) {}

  get draft(): unknown {
    return (this.made ??= this.makeDraft());
  }

  protected abstract makeDraft(): unknown;

  /** `base` with every change made, or itself if there is none. */
  abstract assemble(settler: Settler): unknown;

  checkLive(): this {
    if (!this.scope.isDone) return this;
    throw new TypeError(
      'produce: a draft was used after its recipe had ended. Keep current(draft)',
    );
  }

  /**
   * Call it before `value` takes this draft's place. `state.list = state.list.pop()` is right for a
   * sealed list, but a draft's `pop` gives the item, which would be stored over the list.
   */
  checkReplacement(value: unknown): void {
    const { removal } = this;
    if (!removal || !Object.is(removal.result, value)) return;
    throw new TypeError(
      `produce: the ${typeof value} from ${removal.method}() cannot replace its collection. A draft changes in place: call it as a statement`,
    );
  }

  /** What the draft gives for a symbol that is no part of its contents, or `undefined`. */
  answer(key: symbol): unknown {
    return key === CURRENT ? () => this.currentOf(this.draft) : this.scope.host?.(this, key);
  }

  /** Whether `value`, found in this container, is still the one that `child` was made for. */
  protected isDraftOf(child: DraftNode, value: unknown): boolean {
    return child.base === value || (nodeOf(value) ?? this).scope !== this.scope;
  }

  /** The node for a value that is read from `base`. */
  protected nodeOfRead(value: unknown): DraftNode | undefined {
    return isObject(value) ? this.scope.nodeFor(value, this.isNew) : undefined;
  }

  /** The node for a value that the recipe stores in the place of `replaced`. */
  protected nodeOfWritten(value: unknown, replaced?: unknown): DraftNode | undefined {
    if (!isObject(value)) return undefined;
    const node = this.scope.nodeFor(value, true)!;
    if (!this.isNew) node.replaced ??= replaced;
    return node;
  }

  /** Calls a method of the current value, with the current values of any drafts in `args`. */
  callOnCurrent(name: PropertyKey, args: unknown[]): unknown {
    const [self, ...values] = [this.draft, ...args].map(this.scope.snapshots());
    return (self as Record<PropertyKey, (...args: unknown[]) => unknown>)[name](...values);
  }

  /** `value` with each draft replaced by its current value. Keys and set members go through this. */
  currentOf(value: unknown): unknown {
    return isObject(value) ? this.scope.snapshots()(value) : value;
  }
}

/** A new value that cannot be drafted. It has a node only to be searched for drafts. */
export class LeafNode extends DraftNode {
  protected makeDraft(): unknown {
    return this.base;
  }

  assemble(): unknown {
    return this.base;
  }
}

export function nodeOf(value: unknown): DraftNode | undefined {
  return isObject(value) ? (value as { [NODE]?: DraftNode })[NODE] : undefined;
}

/** A slot is what a sequence holds once its items have moved: a node, or a value with none yet. */
export function settleSlot(slot: unknown, settler: Settler): unknown {
  return slot instanceof DraftNode ? settler.settle(slot) : slot;
}
