import { bufferToLeaf, LEAF_CAPACITY } from '@keepsake/avl';
import { walkNode } from '@keepsake/hamt';
import { same } from '../../../test/support/model';
import { nodesOf as treeNodes, validateTree } from '../../avl/test/validate';
import { nodesOf as trieNodes, validateTrie } from '../../hamt/test/validate';
import { type Entry } from '../src/table/table';

type AnyEntry = Entry<unknown, unknown>;

/** Throws unless a collection or builder obeys rules 1 to 3 of table.ts, and those of both engines. */
export function validateTable(subject) {
  const table = subject.batch?.writer ?? subject;
  validateTrie(subject);
  const newest = bufferToLeaf(table.tail, 'tail') ?? [];
  same(newest.length < LEAF_CAPACITY, true, 'the tail is shorter than a leaf');
  const entries = [...validateTree(table.tree).items, ...newest] as AnyEntry[];
  same(entries.length, table.size, 'entries in order');
  entries.forEach(({ ticket }, i) =>
    same(ticket < (entries[i + 1]?.ticket ?? table.nextTicket), true, 'tickets rise'),
  );
  const inOrder = new Set(entries);
  walkNode(table.root ?? [0, 0], 2, (entry: AnyEntry, key) => {
    same(inOrder.delete(entry), true, 'the trie and the order share each entry');
    same(entry.key, key, "an entry's key");
  });
}

/** The nodes of both engines, and the cells of the tail. */
export function nodesOf(table) {
  const nodes = new Set<unknown>([...trieNodes(table), ...treeNodes(table.tree)]);
  for (let cell = table.tail; cell !== null; cell = cell.inner) nodes.add(cell);
  return nodes;
}
