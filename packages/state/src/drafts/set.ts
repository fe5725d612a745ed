// Keepsake's sets, and native ones. Members are never drafts, so a set has no children.
import { facade, forward, seal } from './facade';
import { DraftNode, type Settler } from './node';

type Members = Set<unknown>;

interface Sealed {
  toBuilder(): Members & { seal(): unknown };
}

export class SetNode extends DraftNode<Sealed | Members> {
  target = 'toBuilder' in this.base ? this.base.toBuilder() : this.base;
  private isWritten = false;

  protected makeDraft(): unknown {
    return setDraft(this);
  }

  /** A native set is copied by its first write, or by an iterator, which has to see later writes. */
  copied(): Members {
    return this.target === this.base ? (this.target = new Set(this.target)) : this.target;
  }

  write(name: 'add' | 'delete' | 'clear', given: unknown): unknown {
    const member = this.keyOf(given);
    const { target } = this;
    const changes = name === 'clear' ? target.size > 0 : target.has(member) !== (name === 'add');
    if (changes) this.copied()[name](member);
    this.isWritten ||= changes;
    return name === 'add' ? this.draft : name === 'delete' ? changes : undefined;
  }

  assemble(settler: Settler): unknown {
    const { target } = this;
    if (!this.isWritten) return this.base;
    if ('seal' in target) return (target as ReturnType<Sealed['toBuilder']>).seal();
    return settler.ending === this.scope ? target : new Set(target);
  }
}

const setDraft = /* @__PURE__ */ facade<SetNode>({
  seal,
  'add delete clear': (node, [member]: unknown[], name) => node.write(name as 'add', member),
  'size comparer compare has getKey snapshot first last at indexOf floor ceiling lower higher range':
    forward,
  'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom':
    forward,
  'keys values entries iterator keysReversed valuesReversed entriesReversed': (
    node,
    args,
    name,
  ) => (node.copied(), forward(node, args, name)),
  forEach: (node, [fn, self]: [(...args: unknown[]) => void, unknown]) =>
    node.copied().forEach(fn && ((member) => fn.call(self, member, member, node.draft))),
});
