// Keepsake's sets, and native ones. Members are never drafts, so a set has no children.
import { traitsOf } from '@keepsake/core/internal';
import { facade, forward, seal } from './facade';
import { DraftNode, type Settler } from './node';
import { watchBase } from './two-routes';

type Members = Set<unknown>;

interface Sealed {
  toBuilder(): Members & { seal(): unknown };
}

export class SetNode extends DraftNode<Sealed | Members> {
  target = traitsOf(this.base) ? (this.base as Sealed).toBuilder() : (this.base as Members);
  private isWritten = false;

  protected makeDraft(): unknown {
    return setDraft(this);
  }

  /** A native set is copied by its first write, or by an iterator, which has to see later writes. */
  copied(): Members {
    if (this.target === this.base) this.target = (watchBase(this), new Set(this.target));
    return this.target;
  }

  write(name: 'add' | 'delete' | 'clear', given: unknown): unknown {
    const member = this.currentOf(given);
    const { target } = this;
    const changes = name === 'clear' ? target.size > 0 : target.has(member) !== (name === 'add');
    if (changes) this.copied()[name](member);
    this.isWritten ||= changes;
    return name === 'add' ? this.draft : name === 'delete' ? changes : undefined;
  }

  assemble(settler: Settler): unknown {
    const { target } = this;
    if (!this.isWritten) return this.base;
    if (traitsOf(this.base)) return (target as ReturnType<Sealed['toBuilder']>).seal();
    return settler.ending === this.scope ? target : new Set(target);
  }
}

const write = (node: SetNode, [member]: unknown[], name: string): unknown =>
  node.write(name as 'add', member);

const iterate = (node: SetNode, args: unknown[], name: string): unknown => (
  node.copied(),
  forward(node, args, name)
);

const setDraft = /* @__PURE__ */ facade<SetNode>({
  seal,
  add: write,
  delete: write,
  clear: write,
  size: forward,
  comparer: forward,
  compare: forward,
  has: forward,
  getKey: forward,
  indexOf: forward,
  snapshot: forward,
  first: forward,
  last: forward,
  at: forward,
  floor: forward,
  ceiling: forward,
  lower: forward,
  higher: forward,
  range: forward,
  union: forward,
  intersection: forward,
  difference: forward,
  symmetricDifference: forward,
  isSubsetOf: forward,
  isSupersetOf: forward,
  isDisjointFrom: forward,
  keys: iterate,
  entries: iterate,
  values: iterate,
  iterator: iterate,
  keysReversed: iterate,
  entriesReversed: iterate,
  valuesReversed: iterate,
  forEach: (node, [fn, self]: [(...args: unknown[]) => void, unknown]) =>
    node.copied().forEach(fn && ((member) => fn.call(self, member, member, node.draft))),
});
