import { isPlainObject, traitsOf } from '@keepsake/core/internal';
import { type Fields } from '../containers/layout';
import { ArrayNode } from './array';
import { EndsNode } from './ends';
import { ListNode } from './list';
import { MapNode, NativeMapNode } from './map';
import { nativeKindOf } from './natives';
import { LeafNode, nodeOf, type DraftNode, type Scope } from './node';
import { ObjectNode, RecordNode } from './object';
import { SetNode } from './set';
import { Settlement } from './settlement';

type NodeClass = new (base: never, scope: Scope, isNew: boolean) => DraftNode;

export class RecipeScope implements Scope {
  isDone = false;

  nodeFor(value: object, isNew: boolean): DraftNode | undefined {
    const node = nodeOf(value)?.checkLive();
    if (node?.scope === this) return node;
    // An outer recipe's draft is not this one's to change.
    if (node) return this.nodeFor(this.snapshots()(value) as object, false);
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
  if (traits.kind === 'Record') return RecordNode;
  if (!('toBuilder' in value)) return undefined;
  if (traits.shape !== 'sequence') return traits.shape === 'map' ? MapNode : SetNode;
  return 'peek' in value ? EndsNode : ListNode;
}
