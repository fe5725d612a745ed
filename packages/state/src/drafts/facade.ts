// The draft of a collection, or of a native map or set, inherits from the real builder's prototype,
// or the native one. It overrides the members that touch the contents, and the rest build on those.
import { CURRENT } from '@keepsake/core/internal';
import { refuseMisuse } from './misuse';
import { NODE, type DraftNode } from './node';

declare const process: { env: { NODE_ENV?: string } };

export interface FacadeNode extends DraftNode {
  /** The builder, or the native map or set, as it is now. */
  readonly target: object;
}

type Member<Node> = (node: Node, args: never, name: string) => unknown;

/** By name, where `iterator` stands for the symbol. A kind gets only the members that it has. */
type Members<Node> = Record<string, Member<Node>>;

type Finish = (draft: object, node: DraftNode) => object;

/** These give a collection when it is sealed, but an item, a boolean or nothing on its draft. */
const REMOVALS = ['pop', 'shift', 'dequeue', 'delete', 'remove', 'removeAt', 'splice', 'clear'];

/** Gives the function that makes drafts with these members. */
export function facade<Node extends FacadeNode>(members: Members<Node>): (node: Node) => unknown {
  const prototypes = new WeakMap<object, object>();
  let finish: Finish | undefined;
  return (node) => {
    const real: object = Object.getPrototypeOf(node.target);
    let prototype = prototypes.get(real);
    if (!prototype) {
      prototypes.set(real, (prototype = prototypeFor(real, members)));
      // Written out, so that a bundler drops the checks from a production build.
      try {
        if (process.env.NODE_ENV !== 'production') finish = refuseMisuse;
      } catch {
        // A browser has no `process` unless a bundler defines it.
      }
    }
    const draft = Object.create(prototype);
    draft[NODE] = node;
    return finish?.(draft, node) ?? draft;
  };
}

function prototypeFor<Node extends FacadeNode>(real: object, members: Members<Node>): object {
  const prototype = Object.create(real);
  for (const [name, member] of Object.entries(members)) {
    const key = name === 'iterator' ? Symbol.iterator : name;
    const isRemoval = REMOVALS.includes(name);
    const value = function (this: { [NODE]: Node }, ...args: unknown[]): unknown {
      const node = this[NODE].checkLive();
      const result = member(node, args as never, name);
      if (isRemoval) {
        node.removal = { method: name, result };
        node.scope.hasRemoval = true;
      } else if (node.removal && node.removal.result === undefined) {
        // An `undefined` that is assigned after a further call, as in `if (queue.isEmpty)`, is meant.
        node.removal = undefined;
      }
      return result;
    };
    const isProperty = ['size', 'comparer', 'compare'].includes(name);
    if (key in real) Object.defineProperty(prototype, key, isProperty ? { get: value } : { value });
  }
  for (const key of [CURRENT, Symbol.for('immer-state'), Symbol.for('immer-draftable')]) {
    Object.defineProperty(prototype, key, {
      get(this: { [NODE]?: Node }) {
        return this[NODE]?.answer(key);
      },
    });
  }
  return prototype;
}

/** Passes a read or a call on to the target, with the current value of any draft in `args`. */
export function forward(node: FacadeNode, args: unknown[], name: string): unknown {
  const { target } = node;
  const member = Reflect.get(target, name === 'iterator' ? Symbol.iterator : name);
  if (typeof member !== 'function' || name === 'compare') return member;
  return member.apply(target, args.map(node.currentOf, node));
}

/** `seal()` is `current(draft)`. */
export function seal(node: FacadeNode): unknown {
  return node.currentOf(node.draft);
}

/** Projects the items lazily, and for as long as the recipe runs. */
export function* lazily<Item>(
  node: DraftNode,
  items: Iterable<Item>,
  project: (item: Item) => unknown,
): Generator<unknown> {
  for (const item of items) {
    node.checkLive();
    yield project(item);
  }
}
