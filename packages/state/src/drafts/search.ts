import { isObject } from '@keepsake/core/internal';
import { nodeOf, type DraftNode } from './node';

interface Indexed extends DraftNode {
  readonly size: number;
  item(index: number): unknown;
}

/**
 * `indexOf`, `lastIndexOf` or `includes`, on the draft of an array or a list. They compare current
 * values, so an item is found whether it is given as a draft or not. One object may be at several
 * indexes, with a draft for each: a draft is then found at its own index.
 */
export function searchItems(node: Indexed, args: unknown[], name: string): unknown {
  const found = node.callOnCurrent(name, args) as number;
  const hasComparer = args.slice(1).some(isObject);
  if (name === 'includes' || !nodeOf(args[0]) || hasComparer) return found;
  for (let i = found; i >= 0 && i < node.size; i += name === 'indexOf' ? 1 : -1)
    if (node.item(i) === args[0]) return i;
  return found;
}
