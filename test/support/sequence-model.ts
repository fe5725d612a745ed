import { compare } from '@keepsake/core';
import fc from 'fast-check';
import { assertItems, assertSame, range } from '../../packages/avl/test/arrays';

// Each write gives the arguments for the list's member, and the same change for an array. `at` and
// `to` are valid indices if there are items, and `start..end` is a valid range.
const writes = {
  set: ({ at, value }) => [[at, value], (a) => (a[at] = value)],
  update: ({ at }) => [[at, (item) => ~item], (a) => (a[at] = ~a[at])],
  removeAt: ({ at }) => [[at], (a) => a.splice(at, 1)[0]],
  move: ({ at, to }) => [[at, to], (a) => a.splice(to, 0, ...a.splice(at, 1))],
  insert: ({ start, value }) => [[start, value], (a) => a.splice(start, 0, value)],
  insertAll: ({ start, fresh }) => [[start, fresh.values()], (a) => a.splice(start, 0, ...fresh)],
  replaceRange: ({ start, end, fresh }) => [
    [start, end, fresh],
    (a) => a.splice(start, end - start, ...fresh),
  ],
  splice: ({ start, end, fresh }) => [
    [start, end - start, ...fresh],
    (a) => a.splice(start, end - start, ...fresh),
  ],
  push: ({ fresh }) => [fresh, (a) => a.push(...fresh)],
  unshift: ({ fresh }) => [fresh, (a) => a.unshift(...fresh)],
  pop: () => [[], (a) => a.pop()],
  shift: () => [[], (a) => a.shift()],
  remove: ({ value }) => [
    [value],
    (a) =>
      a.includes(value) &&
      !!a.splice(
        a.findIndex((item) => [item].includes(value)),
        1,
      ),
  ],
  reverse: () => [[], (a) => a.reverse()],
  sort: () => [
    [],
    (a) =>
      a.splice(
        0,
        a.length,
        ...a
          .map((item) => [item])
          .sort((x, y) => compare(x[0], y[0]))
          .flat(),
      ),
  ],
};
const NEED_ITEMS = ['set', 'update', 'removeAt', 'move'];
const RETURN_REMOVED = ['removeAt', 'splice', 'pop', 'shift', 'remove'];

// Members that only a sealed list has. Each gives the new list and the new array.
const derivations = {
  slice: (list, a, { start, end }) => [list.slice(start, end), a.slice(start, end)],
  concat: (list, a, { other, fresh }) => [
    list.concat(other.subject, fresh),
    a.concat(other.items, fresh),
  ],
  graft: (list, a, { start, end, other }) => [
    list.replaceRange(start, end, other.subject),
    a.toSpliced(start, end - start, ...other.items),
  ],
  map: (list, a, { at }) => [list, a].map((x) => x.map((item, i) => (i > at ? i : item))),
  filter: (list, a, { at }) => [list, a].map((x) => x.filter((_, i) => i < at || i % 3)),
  flatMap: (list, a, { at }) =>
    [list, a].map((x) => x.flatMap((item, i) => (i === at ? [item, i] : item))),
  edit: (list, a, { value }) => [list.edit((b) => b.push(value)), [...a, value]],
};

function checkReads(subject, items, { at, start, end }): void {
  assertSame(subject.get(at), items[at]);
  assertSame(subject.at(~at), items.at(~at));
  assertItems(
    [subject.first(), subject.last(), subject.isEmpty],
    [items[0], items.at(-1), !items.length],
  );
  assertItems(subject.values(start, end), items.slice(start, end));
}

const step = fc.record({
  name: fc.constantFrom(...Object.keys(writes), ...Object.keys(derivations), 'fork', 'fork'),
  picks: fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat())),
  span: fc.oneof(fc.nat(2), fc.nat(80), fc.nat(2000)),
  count: fc.oneof(fc.constant(1), fc.nat(3), fc.nat(150)),
  value: fc.oneof(fc.nat(50), fc.constantFrom(undefined, NaN, -0)),
});

/** Checks that the diff leads from `before` to `after`. Returns how many items it mentions. */
export function checkDiff(before, after): number {
  const items = before.toArray();
  let mentioned = 0;
  for (const { index, removed, inserted } of before.diff(after)) {
    assertSame(index <= items.length && removed.length + inserted.length > 0, true);
    assertItems(removed, items.splice(index, removed.length, ...inserted));
    mentioned += removed.length + inserted.length;
  }
  assertItems(after, items);
  return mentioned;
}

/**
 * Runs random steps on versions and builders, beside arrays. `first` holds `0..size-1`, `check`
 * validates a subject against its items, and `freeze` makes any write to a version throw.
 */
export function runSequenceModel({ factory, first, check, freeze }) {
  const { size } = first;
  fc.assert(
    fc.property(fc.array(step, { minLength: 100, maxLength: 100 }), (steps) => {
      const versions = [{ subject: first, items: range(size) }];
      const builders = [{ subject: first.toBuilder(), items: range(size) }];
      const keep = (subject, items) => {
        check(subject, items);
        freeze(subject);
        if (items.length < 5000) versions.push({ subject, items });
      };
      let next = size;
      for (const { name, picks, span, count, value } of steps) {
        const onBuilder = picks[0] % 2 === 0 && !(name in derivations);
        const bank = onBuilder ? builders.slice(-2) : versions.slice(picks[0] % 3 ? -3 : 0);
        const { subject, items } = bank[picks[1] % bank.length];
        const { length } = items;
        const start = picks[2] % (length + 1);
        const input = {
          value,
          start,
          end: Math.min(start + span, length),
          at: picks[2] % (length || 1),
          to: picks[3] % (length || 1),
          fresh: range(count, (next += count)),
          other: versions[picks[3] % versions.length],
        };
        if (name === 'fork') {
          if (onBuilder) keep(subject['seal'](), items.slice());
          else builders.push({ subject: subject['toBuilder'](), items: items.slice() });
        } else if (name in derivations) {
          const [list, array] = derivations[name](subject, items, input);
          keep(list, array);
        } else if (length > 0 || !NEED_ITEMS.includes(name)) {
          const [args, change] = writes[name](input);
          const array = onBuilder ? items : items.slice();
          const removed = change(array);
          const result = subject[name](...args);
          if (onBuilder) {
            check(subject, array);
            if (RETURN_REMOVED.includes(name)) assertItems([result].flat(), [removed].flat());
            else assertSame(result, subject);
          } else {
            keep(result, array);
            assertSame(
              result === subject,
              array.length === length && array.every((item, i) => Object.is(item, items[i])),
            );
          }
        }
        // An iterator seals a builder, which would keep it from ever writing in place.
        if (!onBuilder || picks[3] % 8 === 0) checkReads(subject, items, input);
        else assertSame(subject.get(input.to), items[input.to]);
      }
      for (const { subject, items } of [...versions, ...builders]) check(subject, items);
      for (const { subject, items } of versions.slice(-4)) {
        const rebuilt = factory.from(items);
        assertSame(subject.equals(rebuilt), true);
        assertSame(subject.hashCode(), rebuilt.hashCode());
        checkDiff(versions.at(-5)?.subject ?? first, subject);
      }
    }),
    { numRuns: size > 100 ? 8 : 20 },
  );
}
