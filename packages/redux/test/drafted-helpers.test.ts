// Redux Toolkit's own helpers inside `drafted`, with each build of Immer.
import fc from 'fast-check';
import { runs } from '../../state/test/drafts/support';

/** Fresh copies of the libraries, as they load under that NODE_ENV. */
function load(mode: string) {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = mode;
  jest.resetModules();
  const names = ['@reduxjs/toolkit', 'immer', '@keepsake/collections'];
  const [toolkit, immer, K] = names.map((name) => jest.requireActual(name));
  process.env.NODE_ENV = NODE_ENV;
  immer.enableMapSet();
  return { toolkit, immer, K };
}

const action = { type: 'run' };

describe.each([
  ['development', 'a case reducer'],
  ['development', 'a plain reducer'],
  ['production', 'a case reducer'],
  ['production', 'a plain reducer'],
])("with Immer's %s build, in %s", (mode, role) => {
  const { toolkit, immer, K } = load(mode);
  const inToolkit = (state, reducer) =>
    toolkit.createReducer(state, (builder) => builder.addCase('run', reducer))(state, action);
  const run = (state, recipe) =>
    role === 'a case reducer'
      ? inToolkit(state, K.drafted(recipe))
      : K.drafted(recipe)(state, action);

  test('the build is the one named', () => {
    const state = immer.createDraft({})[Symbol.for('immer-state')];
    expect('base_' in state).toBe(mode === 'development');
  });

  test('isDraft, original and current read objects, arrays and collections', () => {
    const base = { n: 0, rows: [{ n: 0 }], byId: K.ImmutableMap.of([1, { n: 0 }]), other: {} };
    run(base, (s) => {
      expect([s, s.rows, s.byId, s.byId.get(1)].every(toolkit.isDraft)).toBe(true);
      expect(toolkit.current(s)).toBe(base);
      s.rows[0].n = s.byId.get(1).n = s.n = 1;
      expect(toolkit.original(s)).toBe(base);
      expect(toolkit.original(s.byId)).toBe(base.byId);
      expect(toolkit.original(s.rows[0])).toBe(base.rows[0]);
      const [now, byId] = [toolkit.current(s), toolkit.current(s.byId)];
      s.rows[0].n = s.byId.get(1).n = 2;
      expect([now.n, now.rows, byId.get(1)]).toEqual([1, [{ n: 1 }], { n: 1 }]);
      expect([toolkit.isDraft(now), K.ImmutableMap.is(byId)]).toEqual([false, true]);
      expect(now.other).toBe(base.other);
    });
  });

  test("a child's reducer and another case reducer change the draft in place", () => {
    const child = toolkit.createReducer({ n: 0 }, (b) => b.addCase('run', (s) => void s.n++));
    const bump = K.drafted((s) => void s.n++);
    const addRow = K.drafted((byId) => void byId.set(1, 'a'));
    const next = run({ sub: { n: 0 }, n: 0, m: 0, byId: K.ImmutableMap.empty() }, (s, a) => {
      child(s.sub, a);
      s.sub = child(s.sub, a);
      bump(s, a);
      addRow(s.byId, a);
      s.m++;
    });
    expect([next.sub.n, next.n, next.m, next.byId.get(1)]).toEqual([2, 1, 1, 'a']);
  });

  test('createNextState leaves the draft that it is given alone', () => {
    const next = run({ a: { row: { n: 0 }, tags: [] } }, (s) => {
      s.a.row.n = 1;
      s.b = toolkit.createNextState(s.a, (x) => void x.row.n++);
    });
    expect(next).toEqual({ a: { row: { n: 1 }, tags: [] }, b: { row: { n: 2 }, tags: [] } });
  });

  test('a native map as the state keeps its untouched values', () => {
    const base = new Map([1, 2, 3].map((id) => [id, { n: 0 }]));
    const next = run(base, (s) => void (s.get(1).n++, s.delete(2)));
    expect([...next.values()]).toEqual([{ n: 1 }, { n: 0 }]);
    expect(next.get(3)).toBe(base.get(3));
  });

  test('a key that is deleted and assigned again moves last', () => {
    const next = run({ a: 1, b: 2 }, (s) => void (delete s.a, (s.a = 1)));
    expect(Object.keys(next)).toEqual(['b', 'a']);
  });

  test.each([
    ['unsorted', undefined],
    ['sorted', (a, b) => a.n - b.n],
  ])('the %s entity adapter does what it does without drafted', (_, sortComparer) => {
    const adapter = toolkit.createEntityAdapter({ sortComparer });
    const { selectAll, selectById, selectTotal } = adapter.getSelectors();
    const row = (id, n) => ({ id: `r${id}`, n, tags: [] });
    const steps = [
      ...['addOne', 'setOne', 'upsertOne'].map((name) => (s, i, n) => adapter[name](s, row(i, n))),
      ...['addMany', 'setMany', 'upsertMany', 'setAll'].map(
        (name) => (s, i, n) => adapter[name](s, [row(i, n), row(n, i)]),
      ),
      (s, i, n) => adapter.updateOne(s, { id: `r${i}`, changes: { n } }),
      (s, i, n) =>
        `r${n}` in s.entities || adapter.updateOne(s, { id: `r${i}`, changes: row(n, i) }),
      (s, i) => adapter.removeOne(s, `r${i}`),
      (s, i, n) => adapter.removeMany(s, [`r${i}`, `r${n}`]),
      (s, i) => i === 0 && adapter.removeAll(s),
      (s, i, n) => s.entities[`r${i}`]?.tags.push(n),
    ];
    const step = fc.tuple(fc.nat(steps.length - 1), fc.nat(5), fc.nat(5));
    const property = fc.property(fc.array(fc.array(step), { maxLength: 3 }), (history) => {
      const states = [0, 1].map(() => ({ table: adapter.getInitialState() }));
      for (const script of history) {
        const [ours, theirs] = [run, inToolkit].map((apply, side) => {
          const seen: string[] = [];
          states[side] = apply(states[side], ({ table }) => {
            for (const [which, i, n] of script) {
              steps[which](table, i, n);
              seen.push(
                JSON.stringify([selectAll(table), selectById(table, 'r1'), selectTotal(table)]),
              );
            }
          });
          return JSON.stringify([seen, states[side]]);
        });
        expect(ours).toBe(theirs);
      }
    });
    fc.assert(property, { numRuns: runs(60) });
  });

  if (role !== 'a case reducer') return;

  test("Immer's drafts inside a new array do not end up in a collection", () => {
    const base = { rows: [{ id: 1 }, { id: 2 }], byId: K.ImmutableMap.empty() };
    const next = inToolkit(base, (s, a) => {
      s.rows = s.rows.filter((row) => row.id > 1);
      K.drafted((d) => void d.byId.set(2, d.rows[0]))(s, a);
    });
    expect(next.byId.get(2) === base.rows[1]).toBe(true);
  });

  test("as a statement, it changes Immer's draft of a native map or set", () => {
    const next = inToolkit({ map: new Map([[1, { n: 0 }]]), set: new Set([1]) }, (s, a) => {
      s.map.get(1).n++;
      K.drafted((map) => void map.set(2, { n: map.get(1).n + 1 }))(s.map, a);
      K.drafted((set) => void set.add(2))(s.set, a);
    });
    expect([...next.map.values(), ...next.set]).toEqual([{ n: 1 }, { n: 2 }, 1, 2]);
  });
});
