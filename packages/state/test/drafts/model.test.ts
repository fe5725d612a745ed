// Random recipes, beside Immer on plain data, and beside native arrays and maps for collections.
import fc from 'fast-check';
import { Immer } from 'immer';
import * as K from '@keepsake/collections';
import { deepFreeze, draftsIn, runs } from './support';

const immer = new Immer({ autoFreeze: false });
const steps = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), {
  maxLength: 25,
  size: 'max',
});
const histories = fc.array(steps, { maxLength: 5 });
const pick = <T>(items: T[], n: number): T => items[n % items.length];
const isObject = (value: unknown) => typeof value === 'object' && value !== null;

/** Holds on to drafts, and changes them after they have moved. */
function plainRecipe(root, script: number[][]) {
  const held = [root];
  for (const [a, b, c, d] of script) {
    const target = pick(held, a);
    const key = Array.isArray(target) ? c % (target.length + 1) : pick(['a', 'b', 'c'], c);
    const fresh = () => pick([d % 5, null, { a: d % 3 }, [d % 3, { b: 1 }]], d);
    const hold = (value) => isObject(value) && held.push(value);
    const actions = [
      () => hold(target[key]),
      () => hold(target[key]),
      () => (target[key] = fresh()),
      () => key in target && (target[key] = { a: target[key] }),
    ];
    const onArrays = [
      () => target.push(fresh()),
      () => target.unshift(fresh()),
      () => hold(target.pop()),
      () => hold(target.shift()),
      () => target.splice(key, d % 3, fresh()).forEach(hold),
      () => target.push(...target.splice(key, 1)),
      () => target.reverse(),
      () => target.sort((x, y) => JSON.stringify(x).length - JSON.stringify(y).length),
      () => (target.length = key),
    ];
    pick([...actions, ...(Array.isArray(target) ? onArrays : [() => delete target[key]])], b)();
  }
}

test('plain data changes as it does in Immer, and as it would in place', () => {
  const start = { a: [{ a: 1 }, [2, { b: 3 }], { c: [] }], b: { c: { a: [4] } } };
  fc.assert(
    fc.property(histories, (history) => {
      const versions = [[deepFreeze(start), JSON.stringify(start)]];
      for (const script of history) {
        const [before, text] = versions.at(-1)!;
        const recipe = (draft) => plainRecipe(draft, script);
        const [after, inPlace] = [K.produce(before, recipe), JSON.parse(text)];
        recipe(inPlace);
        expect(draftsIn(after)).toBe(0);
        expect(JSON.stringify(after)).toBe(JSON.stringify(immer.produce(JSON.parse(text), recipe)));
        expect(after).toEqual(inPlace);
        versions.push([deepFreeze(after), JSON.stringify(after)]);
      }
      for (const [version, text] of versions) expect(JSON.stringify(version)).toBe(text);
    }),
    { numRuns: runs(400) },
  );
});

/** Each is a write to a draft, and the same write to an array or a map. They may give a row. */
type Write = [onDraft: (d, i: number, row) => unknown, onModel: (m, i: number, row) => unknown];
const lengthOf = (sized) => sized.size ?? sized.length;
const index = (sized, i: number) => i % (lengthOf(sized) + 1);
const clear: Write = [
  (d, i) => i % 9 || d.clear(),
  (m, i) => i % 9 || (m.clear?.() ?? m.splice?.(0), 0),
];
const reverse: Write = [(d) => void d.reverse(), (m) => void m.reverse()];
const iterate: Write = [(d, i) => [...d][index(d, i)], (m, i) => m[index(m, i)]];
const same = (write): Write => [write, write];

const list: Write[] = [
  [(d, i) => d.get(index(d, i)), (m, i) => m[index(m, i)]],
  [
    (d, i, r) => void (d.size && d.set(i % d.size, r)),
    (m, i, r) => void (m.length && (m[i % m.length] = r)),
  ],
  [(d, i, r) => void d.insert(index(d, i), r), (m, i, r) => void m.splice(index(m, i), 0, r)],
  [
    (d, i) => void (d.size && d.move(i % d.size, 0)),
    (m, i) => void (m.length && m.unshift(...m.splice(i % m.length, 1))),
  ],
  same((s, _, row) => void s.push(row)),
  same((s, _, row) => void s.unshift(row)),
  same((s, i, row) => s.splice(index(s, i), i % 4, row)[0]),
  same((s, i) => void (lengthOf(s) && s.push(s.at(i % lengthOf(s))))),
  same((s, i) => lengthOf(s) && s.splice(s.indexOf(s.at(i % lengthOf(s))), 1)[0]),
  same((s) => s.pop()),
  same((s) => s.shift()),
  same((s, i) => s.find((row) => row.id % 50 === i % 50)),
  same((s) => void s.sort((a, b) => a.n - b.n)),
  reverse,
  iterate,
  clear,
];
const peek: Write = [(d) => d.peek(), (m) => m[0]];
const stack: Write[] = [
  [(d, _, row) => void d.push(row), (m, _, row) => void m.unshift(row)],
  [(d) => d.pop(), (m) => m.shift()],
  ...[peek, reverse, iterate, clear],
];
const queue: Write[] = [
  [(d, _, row) => void d.enqueue(row), (m, _, row) => void m.push(row)],
  [(d) => d.dequeue(), (m) => m.shift()],
  ...[peek, iterate, clear],
];
const map: Write[] = [
  same((m, i) => m.get(i % 200)),
  same((m, i, row) => void m.set(i % 200, row)),
  same((m, i) => void m.delete(i % 200)),
  same((m, i) => void (m.has(i % 3) && m.set(i % 200, m.get(i % 3)))),
  same((m, i) => [...m].find(([key]) => key === i % 200)?.[1]),
  same((m, i) => void m.forEach((row, key) => key % 40 === i % 40 && row.n++)),
  same((m, i) => void (m.has(i % 7) && (m.set((i % 7) + 200, m.get(i % 7)), m.delete(i % 7)))),
  clear,
];
const byKey = (entries) => [...entries].sort(([a], [b]) => a - b);

test.each<[string, (items) => unknown, Write[], ((contents) => unknown)?]>([
  ['ImmutableList', K.ImmutableList.from, list],
  ['ImmutableArray', K.ImmutableArray.from, list],
  ['ImmutableStack', K.ImmutableStack.from, stack],
  ['ImmutableQueue', K.ImmutableQueue.from, queue],
  ['ImmutableMap', K.ImmutableMap.from, map, byKey],
  ['ImmutableSortedMap', K.ImmutableSortedMap.from, map, byKey],
  ['ImmutableOrderedMap', K.ImmutableOrderedMap.from, map],
  ['Map', (entries) => new Map(entries), map],
])('%s changes as its native model does', (_, from, writes, order = (items) => [...items]) => {
  function run(side: 0 | 1, subject, script: number[][]) {
    const held = [{ n: 0 }];
    for (const [a, b, c, d] of script) {
      const row = pick(writes, a)[side](subject, b, { id: c, n: c % 3 });
      if (isObject(row)) held.push(row);
      if (d % 2) pick(held, d >> 1).n++;
      if (side === 0 && d % 11 === 0) K.current(subject);
    }
  }
  const textOf = (contents) => JSON.stringify(order(contents));
  fc.assert(
    fc.property(fc.constantFrom(0, 3, 150), histories, (size, history) => {
      const rows = Array.from({ length: size }, (_, id) => ({ id, n: 0 }));
      const first = from(writes === map ? rows.entries() : rows);
      const versions = [[first, textOf(first)]];
      for (const script of history) {
        const [before, text] = versions.at(-1)!;
        const model = writes === map ? new Map(JSON.parse(text)) : JSON.parse(text);
        run(1, model, script);
        const { after } = K.produce({ after: before }, (draft) => {
          // One recipe in three works on a new collection that is made of drafts.
          if (script.length % 3 === 1) draft.after = from([...draft.after]);
          run(0, draft.after, script);
        });
        expect([draftsIn(after), textOf(after)]).toEqual([0, textOf(model)]);
        versions.push([after, textOf(after)]);
      }
      for (const [version, text] of versions) expect(textOf(version)).toBe(text);
    }),
    { numRuns: runs(150) },
  );
});
