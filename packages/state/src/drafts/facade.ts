// The draft of a collection, or of a native map or set, inherits from the real builder's prototype,
// or the native one. It overrides the members that touch the contents, and the rest build on those.
import { NODE, type DraftNode } from './node';

export interface FacadeNode extends DraftNode {
  /** The builder, or the native map or set, as it is now. */
  readonly target: object;
}

type Member<Node> = (node: Node, args: never, name: string) => unknown;

/** By names that spaces separate. A kind gets only those that it has. `iterator` is the symbol. */
type Members<Node> = Record<string, Member<Node>>;

/** Gives the function that makes drafts with these members. */
export function facade<Node extends FacadeNode>(members: Members<Node>): (node: Node) => unknown {
  const prototypes = new WeakMap<object, object>();
  return (node) => {
    const real: object = Object.getPrototypeOf(node.target);
    let prototype = prototypes.get(real);
    if (!prototype) prototypes.set(real, (prototype = prototypeFor(real, members)));
    const draft = Object.create(prototype);
    draft[NODE] = node;
    return draft;
  };
}

function prototypeFor<Node extends FacadeNode>(real: object, members: Members<Node>): object {
  const prototype = Object.create(real);
  const live = (draft: unknown): Node => (draft as { [NODE]: Node })[NODE].checkLive();
  for (const [names, member] of Object.entries(members)) {
    for (const name of names.split(' ')) {
      const key = name === 'iterator' ? Symbol.iterator : name;
      function value(this: unknown, ...args: unknown[]): unknown {
        return member(live(this), args as never, name);
      }
      const isProperty = ['size', 'comparer', 'compare'].includes(name);
      if (key in real)
        Object.defineProperty(prototype, key, isProperty ? { get: value } : { value });
    }
  }
  return prototype;
}

/** Passes a read or a call on to the target, with drafts turned into keys. */
export function forward(node: FacadeNode, args: unknown[], name: string): unknown {
  const { target } = node;
  const member = Reflect.get(target, name === 'iterator' ? Symbol.iterator : name);
  if (typeof member !== 'function' || name === 'compare') return member;
  return member.apply(target, args.map(node.keyOf, node));
}

/** `seal()` is `current(draft)`. */
export function seal(node: FacadeNode): unknown {
  return node.keyOf(node.draft);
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
