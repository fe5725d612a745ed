import { buildSync } from 'esbuild';
import jsan from 'jsan';
import * as K from '@keepsake/collections';
import { ImmutableList, ImmutableMap, record, Timeline, tuple } from '@keepsake/collections';
import { devToolsOptions } from '@keepsake/redux';

/** The extension's own wrapper. It is published only as an ES module, which Jest cannot require. */
function loadImmutableSerialize() {
  const { outputFiles } = buildSync({
    stdin: { contents: "export * from '@redux-devtools/serialize'", resolveDir: __dirname },
    bundle: true,
    write: false,
    globalName: 'loaded',
  });
  return new Function(`${outputFiles[0].text}; return loaded`)().immutableSerialize;
}

// These three make the calls that the extension's page script and monitor make.
const { immutable, replacer, reviver } = devToolsOptions.serialize;
const wrapped = loadImmutableSerialize()(immutable, undefined, replacer, reviver);
const send = (value: unknown) =>
  jsan.stringify(value, wrapped.replacer, undefined, wrapped.options);
const importFrom = (text: string) => jsan.parse(text, immutable ? wrapped.reviver : undefined);
const show = (text: string) => jsan.parse(text, (_, v) => (v?.__serializedType__ ? v.data : v));

const shared = { id: 1 };
const state = {
  map: ImmutableMap.of<unknown, unknown>([5, undefined], ['5', NaN], [tuple(1n), new Date(0)]),
  list: ImmutableList.of<unknown>(shared, -0, record({ set: K.ImmutableSet.of(shared) })),
  others: [
    K.ImmutableStack.of(1, 2),
    K.ImmutableQueue.of(1, 2),
    K.ImmutableArray.of(1, 2),
    K.ImmutableOrderedMap.of([2, 'b'], [1, 'a']),
    K.ImmutableSortedSet.of(2, 1),
    K.FrozenSet.from(['a'], { comparer: K.ignoreCaseComparer }),
  ],
  natives: [
    new Map([['a', { list: ImmutableList.of(1) }]]),
    new Set([tuple(1)]),
    new Map([[1, 2]]),
  ],
  history: Timeline.of(ImmutableList.of(1)).commit(ImmutableList.of(2), 'two').undo(),
  plain: { shared, missing: undefined, tagged: { __serializedType__: 'ImmutableList', data: [] } },
};

test('an export imports with every value intact', () => {
  const imported = importFrom(send(state));
  expect(K.structuralComparer.equals(imported, state)).toBe(true);
  expect(imported.history.redo().present.toArray()).toEqual([2]);
  expect(importFrom(send(state.history)).labelAt(1)).toBe('two');
});

test('the pair also works with JSON, which calls toJSON before the replacer', () => {
  const { map, history } = JSON.parse(JSON.stringify(state, replacer), reviver);
  expect(K.structuralComparer.equals([map, history], [state.map, state.history])).toBe(true);
});

test('the monitor shows contents under the name of the type', () => {
  const users = ImmutableMap.of([7, record({ tags: ImmutableList.of<unknown>('a', 1n) })]);
  const text = send({ users, history: state.history, byPoint: ImmutableMap.of([tuple(1, 2), 3]) });
  expect(JSON.parse(text).users.__serializedType__).toBe('ImmutableMap');
  expect(show(text)).toEqual({
    users: { 7: { tags: ['a', '1n'] } },
    history: { present: [1], index: 0, size: 2 },
    byPoint: [[[1, 2], 3]],
  });
});

test('what the codec cannot store is shown, and refused on import', () => {
  const text = send(K.ImmutableSortedSet.from([1, 2], { compare: (a, b) => b - a }));
  expect(show(text)).toEqual([2, 1]);
  expect(() => importFrom(text)).toThrow('cannot import a value that could not be exported');
});

test('a cycle does not break the dispatch that is being logged', () => {
  const cycle: unknown[] = [];
  cycle.push(ImmutableList.of(cycle));
  expect(show(send(cycle[0]))).toEqual([expect.stringContaining('ImmutableList')]);
});

test('a long stack imports, at any depth', () => {
  const stack = K.ImmutableStack.from(Array.from({ length: 20_000 }, (_, i) => i));
  const imported = importFrom(send({ stack, map: ImmutableMap.of([1, [stack]]), x: undefined }));
  expect([imported.stack.equals(stack), imported.map.get(1)[0].equals(stack)]).toEqual([
    true,
    true,
  ]);
});

test('a session that 0.1.0 exported imports', () => {
  const __keepsake__ = { text: K.stringify(state.list) };
  const text = JSON.stringify({ __serializedType__: 'ImmutableList', data: [], __keepsake__ });
  expect(K.structuralComparer.equals(importFrom(text), state.list)).toBe(true);
});
