import { validateTree } from '../../avl/test/validate';

/** Throws unless a collection's or a builder's tree is well formed, and its keys strictly ascend. */
export function validateSorted(subject) {
  const width = 'get' in subject ? 2 : 1;
  const { tree } = subject.batch?.writer ?? subject;
  const items = validateTree(tree, width).items.filter((_, i) => i % width === 0);
  if (items.length !== subject.size) throw new Error('invalid collection: size');
  for (let i = 1; i < items.length; i++) {
    if (!(subject.compare(items[i - 1], items[i]) < 0))
      throw new Error('invalid collection: order');
  }
}
