import { LEAF_CAPACITY } from '@keepsake/avl';
import { ImmutableList } from '@keepsake/list';
import { assertItems, assertSame, range } from '../../avl/test/arrays';
import { validateTree } from '../../avl/test/validate';

export { checkDiff } from '../../../test/support/sequence-model';
export { assertItems, assertSame, range };

function bufferItems(buffer): unknown[] {
  const items: unknown[] = [];
  for (let cell = buffer; cell; cell = cell.inner) {
    assertSame(cell.count, (cell.inner?.count ?? 0) + 1);
    assertSame(cell.count <= LEAF_CAPACITY, true);
    items.push(cell.item);
  }
  return items;
}

/** Checks the layout and contents of a list, or of a builder without sealing it. */
export function check(subject, expected: readonly unknown[]): void {
  const { items } = validateTree(subject.root);
  const tail = ImmutableList.is(subject)
    ? bufferItems(subject['tail']).reverse()
    : subject.tail.slice(0, subject.tailSize);
  assertItems(bufferItems(subject.head).concat(items, tail), expected);
  assertSame(subject.size, expected.length);
}

/** A list of `0..size-1` with up to `buffered` items in each end buffer. */
export function withBuffers(size: number, buffered = 5) {
  const count = Math.min(buffered, size >> 1);
  let list = ImmutableList.from(range(size - 2 * count, count));
  for (let i = count; i > 0; i--) list = list.unshift(i - 1).push(size - i);
  return list;
}

/** `0..63` over and over, in a tree that shares its halves. */
export function doubled(times: number) {
  let list = ImmutableList.from(range(64));
  for (let i = 0; i < times; i++) list = list.concat(list);
  return list;
}
