import { LEAF_CAPACITY } from '@keepsake/avl';
import { ImmutableQueue } from '@keepsake/queue';
import fc from 'fast-check';
import { assertItems, assertSame, range } from '../../avl/test/arrays';
import { freezeTree, nodesOf, validateTree } from '../../avl/test/validate';

const step = fc.record({
  name: fc.constantFrom('enqueue', 'enqueueAll', 'enqueueQueue', 'dequeue', 'dequeue', 'fork'),
  pick: fc.nat(),
  count: fc.oneof(fc.nat(2), fc.nat(200)),
});

test('versions and builders follow arrays, and old versions stay intact', () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 40 }), (steps) => {
      const bank = [{ subject: ImmutableQueue.empty(), items: [] }];
      let next = 0;
      for (const { name, pick, count } of steps) {
        const picked = bank.at(-1 - (pick % Math.min(bank.length, 4)));
        const isBuilder = !ImmutableQueue.is(picked.subject);
        let { subject } = picked;
        const items = isBuilder && name !== 'fork' ? picked.items : picked.items.slice();
        const fresh = range(count, (next += count));
        if (name === 'fork') {
          subject = isBuilder ? subject['seal']() : subject.toBuilder();
        } else if (name === 'dequeue') {
          for (let i = 0; i < count; i++) {
            const [result, item] = [subject.dequeue(), items.shift()];
            if (isBuilder) assertSame(result, item);
            else subject = result;
            assertSame(subject.peek(), items[0]);
          }
        } else {
          items.push(...fresh);
          if (name === 'enqueue') for (const item of fresh) subject = subject.enqueue(item);
          else
            subject = subject.enqueueAll(
              name === 'enqueueAll' ? fresh : ImmutableQueue.from(fresh),
            );
        }
        assertItems([subject.size, subject.peek()], [items.length, items[0]]);
        if (subject !== picked.subject) bank.push({ subject, items });
        if (ImmutableQueue.is(subject)) {
          validateTree(subject['root']);
          freezeTree(subject['root']);
          assertSame(subject.equals(ImmutableQueue.from(items)), true);
        }
      }
      for (const { subject, items } of bank) assertItems(subject, items);
    }),
    { numRuns: 40 },
  );
});

test('no step from any one version makes more than O(log n) nodes and one buffer', () => {
  let queue = ImmutableQueue.empty();
  for (let i = 0; i < 30_000; i++) queue = queue.enqueue(i);
  let refills = 0;
  for (let i = 0; i < 200; i++) {
    const known = nodesOf(queue['root']);
    for (const next of [queue.dequeue(), queue.enqueue(0)]) {
      const made = nodesOf(next['root'], new Set(known)).size - known.size;
      expect(made).toBeLessThan(3 * Math.log2(queue.size));
      expect(next['front'].count).toBeLessThanOrEqual(LEAF_CAPACITY);
      if (made > 0) refills++;
    }
    queue = queue.dequeue().enqueue(i);
  }
  expect(refills).toBeGreaterThan(3);
});

test('an empty queue has nothing to peek at, and dequeues to itself', () => {
  const empty = ImmutableQueue.of(1).dequeue();
  expect(empty.peek()).toBeUndefined();
  expect(empty.dequeue()).toBe(empty);
});
