import { ImmutableArray } from '@keepsake/array';
import { ImmutableList, type SequenceEdit } from '@keepsake/list';
import { ImmutableQueue } from '@keepsake/queue';
import { ImmutableStack } from '@keepsake/stack';
import { show, thrown, typed } from './show.js';

const list = ImmutableList.of(3, 1, 2);
const odd = (n: number) => n % 2 === 1;
for (const items of [list, ImmutableArray.from(list)]) {
  show(items[Symbol.toStringTag], items, items.size, items.isEmpty, items.join('-'));
  show('read', items.get(0), items.get(9), items.at(-1), items.first(), items.last());
  show('iterate', [...items.entries()], [...items.valuesReversed()], [...items.values(1, 2)]);
  show('search', items.indexOf(1), items.lastIndexOf(7), items.includes(2), items.findIndex(odd));
  show('test', items.some(odd), items.every(odd), items.findLastIndex(odd));
  show('add', items.push(4, 5), items.unshift(0), items.insert(1, 9), items.insertAll(1, [7, 8]));
  show(
    'change',
    items.set(0, 0),
    items.update(1, (n) => n * 10),
    items.move(0, 2),
  );
  show('remove', items.pop(), items.shift(), items.removeAt(1), items.remove(2), items.clear());
  show('ranges', items.slice(-2), items.splice(1, 1, 8, 9), items.replaceRange(0, 2, [5]));
  show(
    'order',
    items.concat([4], list),
    items.reverse(),
    items.sort(),
    items.sort().binarySearch(2),
  );
  show(
    'unchanged',
    items.set(0, 3) === items,
    items,
    thrown(() => items.set(9, 0)),
  );
}
show(
  'map',
  typed<ImmutableList<string>>()(list.map((n, i) => `${i}:${n}`)),
  list.flatMap((n) => [n, n]),
);
show(
  'reduce',
  list.reduce((a, b) => a + b),
  list.reduceRight((text, n) => text + n, ''),
);
const mixed: ImmutableList<number | string> = list;
show(
  'narrow',
  typed<ImmutableList<number>>()(mixed.push('a').filter((x) => typeof x === 'number')),
);
show('diff', typed<SequenceEdit<number>[]>()(list.diff(list.insert(1, 9))));
show(
  'view',
  ImmutableArray.of(1, 2, 3, 4).view(1, 3),
  ImmutableList.is(list),
  list instanceof ImmutableArray,
);

const builder = ImmutableList.builder<number>();
for (let n = 0; n < 5000; n++) builder.push(n);
const long = builder.seal();
show(
  'builder',
  builder.pop(),
  builder.size,
  long.size,
  long.slice(100, 4000).concat(long).get(4321),
);
show(
  'edit',
  list.edit((draft) => void draft.push(4).reverse()),
  list.equals(ImmutableList.of(3, 1, 2)),
);

const stack = ImmutableStack.of('a', 'b').push('c');
show(
  'stack',
  stack,
  stack.peek(),
  stack.pop(),
  stack.pushAll(['d', 'e']),
  stack.reverse(),
  stack.toBuilder().pop(),
);
const queue = ImmutableQueue.of('a', 'b').enqueue('c');
show(
  'queue',
  queue,
  queue.peek(),
  queue.dequeue(),
  queue.enqueueAll(['d']),
  queue.toBuilder().dequeue(),
);
