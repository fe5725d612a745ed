// Random recipes that do what reducers do: they copy arrays of drafts, reorder them, put one draft
// in two places, and call other recipes. The model is the same code, run in place on a deep copy.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Immer } from 'immer';
import { current, produce } from '@keepsake/state';
import { deepFreeze, draftsIn, runs } from './support';

type Step = [target: number, action: number, key: number, value: number];

const step = fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat());
const histories = fc.array(fc.array(step, { maxLength: 25, size: 'max' }), {
  minLength: 1,
  maxLength: 3,
});
const pick = <T>(items: T[], n: number): T => items[n % items.length];
const isObject = (value: unknown) => typeof value === 'object' && value !== null;
const clone = (value: unknown) => JSON.parse(JSON.stringify(value));
const weight = (value: unknown) => JSON.stringify(value).length;
const contains = (outer, inner) =>
  outer === inner || (isObject(outer) && Object.values(outer).some((x) => contains(x, inner)));

const COPIES = [
  (rows, n) => rows.filter((_, i) => i !== n % 4),
  (rows) => [...rows],
  (rows) => rows.slice(1).concat(rows.slice(0, 1)),
  (rows) => rows.toReversed(),
  (rows) => rows.toSorted((x, y) => weight(x) - weight(y)),
  (rows) => rows.map((row) => (isObject(row) && !Array.isArray(row) ? { ...row } : row)),
];

interface Library {
  /** Runs a recipe inside another. */
  nest?(value, recipe): unknown;
  /** Reads the state so far, which must have no effect. */
  look?(root): unknown;
}

function runScript(root, script: Step[], library: Library, turn = 0) {
  const held = [root, root.a, root.b].filter(isObject);
  const hold = (value) => isObject(value) && held.push(value);
  script.forEach(([a, b, c, d], position) => {
    const target = pick(held, a);
    const isArray = Array.isArray(target);
    const key = isArray ? c % (target.length + 1) : pick(['a', 'b', 'c'], c);
    const fresh = () => pick([d % 5, { a: d % 3 }, { a: { b: 1 } }, [{ a: 0 }, { b: 1 }]], d);
    const copy = () => {
      const child = target[key];
      if (!isObject(child)) return;
      target[key] = Array.isArray(child) ? pick(COPIES, d)(child, d >> 3) : { ...child };
      hold(target[key]);
    };
    const share = () => {
      const other = pick(held, d);
      if (weight(other) < 200 && !contains(other, target)) target[key] = other;
    };
    const nest = () => {
      if (!library.nest || !isObject(target[key])) return;
      const result = library.nest(target[key], (inner) => {
        runScript(inner, script.slice(position + 1, position + 4), { look: library.look });
        // A nested recipe that changes nothing gives its draft back, so each makes a change of its own.
        if (Array.isArray(inner)) inner.push(`nested ${turn}.${position}`);
        else inner.nested = (inner.nested ?? 0) + 1;
      });
      Object.values(result).forEach(hold);
      if (d % 3 > 0) target[key] = result;
    };
    const onAnything = [
      () => hold(target[key]),
      () => hold(target[key]),
      () => (target[key] = fresh()),
      () => library.look?.(root),
      ...[copy, copy, share, nest],
    ];
    const onArrays = [
      () => target.push(fresh()),
      () => target.unshift(fresh()),
      () => hold(target.pop()),
      () => hold(target.shift()),
      () => target.splice(key, d % 3, fresh()).forEach(hold),
      () => key in target && target.splice(target.indexOf(target[key]), 1),
      () => key in target && target.splice(target.lastIndexOf(target[key]), 1),
      () => key in target && ([target[0], target[key]] = [target[key], target[0]]),
      () => key in target && target.push(target[key]),
      () => target.reverse(),
      () => target.sort((x, y) => weight(x) - weight(y)),
    ];
    const onObjects = [
      () => delete target[key],
      () => {
        const value = target[key];
        if (value !== undefined && delete target[key]) target[key] = value;
      },
    ];
    pick([...onAnything, ...(isArray ? onArrays : onObjects)], b)();
  });
}

const start = deepFreeze({
  a: [{ a: 1 }, { b: { c: 2 } }, [{ a: 3 }, 4], { c: [] }],
  b: { a: [{ a: 5 }, { a: 6 }], c: { a: [7] } },
});

/** Checks each result of `produce` against `expected(a copy of the state, script)`. */
function compare(library: Library, expected: (state, script: Step[], turn: number) => unknown) {
  const property = fc.property(histories, (history) => {
    let state = start;
    for (const [turn, script] of history.entries()) {
      const wanted = JSON.stringify(expected(clone(state), script, turn));
      // Every version is frozen, so a write to an old one throws.
      state = deepFreeze(produce(state, (draft) => runScript(draft, script, library, turn)));
      assert.equal(draftsIn(state), 0);
      assert.equal(JSON.stringify(state), wanted);
    }
  });
  fc.assert(property, { numRuns: runs(600) });
}

test('copies, moves, shared drafts and nested recipes give what they would in place', () => {
  const inPlace = (value, recipe) => (recipe(value), value);
  const nest = (value, recipe) => clone(inPlace(clone(value), recipe));
  compare({ nest: produce, look: current }, (state, script, turn) =>
    inPlace(state, (root) => runScript(root, script, { nest }, turn)),
  );
});

// Immer's nested results share the outer recipe's drafts, so nesting is left out here.
test('copies, moves and shared drafts give what they do in Immer', () => {
  const immer = new Immer({ autoFreeze: false });
  compare({}, (state, script) => immer.produce(state, (draft) => runScript(draft, script, {})));
});
