import { isPlainObject, traitsOf, writesOf } from '@keepsake/core/internal';
import { type Fields } from '../containers/layout';
import { ArrayNode } from './array';
import { EndsNode } from './ends';
import { ListNode } from './list';
import { MapNode, NativeMapNode } from './map';
import { nativeKindOf } from './natives';
import { LeafNode, nodeOf, type DraftNode, type Host, type Scope, type Settler } from './node';
import { isRecord, ObjectNode, RecordNode } from './object';
import { SetNode } from './set';
import { Settlement } from './settlement';

type NodeClass = new (base: never, scope: Scope, isNew: boolean) => DraftNode;

export class RecipeScope implements Scope {
  isDone = false;
  hasRemoval = false;
  /** The running recipe whose drafts were found in this one's state. */
  outer: Scope | undefined = undefined;
  tasks: ((settler: Settler) => void)[] | undefined = undefined;

  constructor(readonly host: Host | undefined) {}

  atEnd(task: (settler: Settler) => void): void {
    (this.tasks ??= []).push(task);
  }

  nodeFor(value: object, isNew: boolean): DraftNode | undefined {
    const node = nodeOf(value)?.checkLive();
    if (node?.scope === this) return node;
    if (node) {
      // An outer recipe's draft must not be changed by this one, which starts from its current value.
      if (!isNew) this.outer = node.scope;
      return this.nodeFor(this.snapshots()(value) as object, false);
    }
    if (Array.isArray(value)) return new ArrayNode(value as unknown as Fields, this, isNew);
    if (isPlainObject(value)) return new ObjectNode(value, this, isNew);
    const Node = classOf(value) ?? (isNew ? LeafNode : undefined);
    return Node && new Node(value as never, this, isNew);
  }

  snapshots(): (value: unknown) => unknown {
    const settlement = new Settlement(undefined);
    return (value) => settlement.search(value);
  }
}

function classOf(value: object): NodeClass | undefined {
  const traits = traitsOf(value);
  if (!traits) return { Map: NativeMapNode, Set: SetNode }[nativeKindOf(value)!];
  switch (writesOf(value)) {
    case 'key':
      return traits.shape === 'map' ? MapNode : SetNode;
    case 'index':
    case 'copy':
      return ListNode;
    case 'top':
    case 'ends':
      return EndsNode;
  }
  return isRecord(value) ? RecordNode : undefined;
}
