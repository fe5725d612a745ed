// Versions of one state, whose differences use every operation of a patch on every kind of container.
import * as K from '@keepsake/collections';

const first = {
  title: 'Draft',
  due: new Date(1e12),
  plain: [1, 2, 3],
  list: K.ImmutableList.from(Array.from({ length: 100 }, (_, i) => i)),
  array: K.ImmutableArray.of('a', 'b'),
  stack: K.ImmutableStack.of(1, 2),
  queue: K.ImmutableQueue.of(1, 2),
  users: K.ImmutableMap.of([7, K.record({ name: 'Eve' })], ['7', K.record({ name: 'Bob' })]),
  cells: K.ImmutableMap.of([K.tuple(0, 0), 'origin']),
  tags: K.ImmutableSet.from(['Red', 'Green'], { comparer: K.ignoreCaseComparer }),
  columns: K.ImmutableOrderedMap.of(['b', 1], ['a', 2]),
  recent: K.ImmutableOrderedSet.of(3, 1, 2),
  prices: K.ImmutableSortedMap.of([2, 20n], [1, 10n]),
  ranks: K.ImmutableSortedSet.of(5, 3),
  codes: K.FrozenMap.of(['no', 47]),
  flags: K.FrozenSet.of('x'),
};
const second = {
  ...first,
  title: 'Final',
  plain: [1, 3, 4],
  list: first.list.removeAt(10).insert(70, -0).push(NaN),
  array: first.array.unshift('z'),
  stack: first.stack.push(3),
  queue: first.queue.dequeue().enqueue(3),
  users: K.setIn(first.users, [7, 'name'], 'Ada').delete('7'),
  cells: first.cells.set(K.tuple(3, 4), undefined),
  tags: first.tags.delete('RED').add('Blue'),
  columns: K.ImmutableOrderedMap.of(['c', 0], ...first.columns),
  recent: first.recent.delete(3).add(3),
  prices: first.prices.set(0, 5n).delete(2),
  ranks: first.ranks.add(4),
  codes: K.FrozenMap.of(['no', 47], ['se', 46]),
  flags: K.FrozenSet.of('y'),
};
const third = { note: null, ...K.deleteIn(second, ['due']) };

export const states = [first, second, third];
