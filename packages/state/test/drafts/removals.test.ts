import * as K from '@keepsake/collections';

const { current, ImmutableList, ImmutableMap, ImmutableQueue, produce } = K;

const removals = [
  ...[ImmutableList, K.ImmutableArray].flatMap((kind) =>
    ['pop', 'shift', 'remove', 'removeAt', 'splice', 'clear'].map((name) => [name, kind.of(0, 1)]),
  ),
  ['pop', K.ImmutableStack.of({ n: 1 })],
  ['pop', K.ImmutableStack.empty()],
  ['dequeue', ImmutableQueue.of({ n: 1 })],
  ...[ImmutableMap, K.ImmutableSortedMap, K.ImmutableOrderedMap].flatMap((kind) =>
    ['delete', 'clear'].map((name) => [name, kind.of([0, 1])]),
  ),
  ...[K.ImmutableSet, K.ImmutableSortedSet, K.ImmutableOrderedSet].flatMap((kind) =>
    ['delete', 'clear'].map((name) => [name, kind.of(1)]),
  ),
];

describe.each(['development', 'production'])('in %s', (mode) => {
  let produceIn;
  beforeEach(() => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: mode });
    jest.isolateModules(() => ({ produce: produceIn } = jest.requireActual('@keepsake/state')));
  });
  afterEach(() => jest.restoreAllMocks());

  test.each(removals)('the result of %s cannot replace %s', (name, c) => {
    const remove = (collection) => collection[name](0);
    const places = [
      [{ c }, (d) => (d.c = remove(d.c))],
      [K.record({ c }), (d) => (d.c = remove(d.c))],
      [[c], (d) => (d[0] = remove(d[0]))],
      [[c], (d) => (d.unshift(0), (d[1] = remove(d[1])))],
      [ImmutableList.of(c), (d) => d.update(0, remove)],
      [ImmutableList.of(c), (d) => d.unshift(0).update(1, remove)],
      [ImmutableMap.of([1, c]), (d) => d.update(1, remove)],
      [new Map([[1, c]]), (d) => d.set(1, remove(d.get(1)))],
      [{ a: { b: { c } } }, (d) => (d.a = { b: { ...d.a.b, c: remove(d.a.b.c) } })],
      [{ all: [c] }, (d) => (d.all = d.all.map(remove))],
    ];
    for (const [state, recipe] of places)
      expect(() => produceIn(state, (d) => void recipe(d))).toThrow(`from ${name}() cannot`);
  });
});

test('a removal that changes nothing cannot be returned as the state', () => {
  const byId = ImmutableMap.of([1, 1]);
  expect(() => produce(byId, (d) => d.delete(2))).toThrow('from delete()');
  expect(() => produce({ byId }, (d) => ({ byId: d.byId.delete(2) }))).toThrow('from delete()');
});

test('a later read does not hide the mistake', () => {
  const next = (s) => ({ queue: s.queue.dequeue(), head: s.queue.peek() });
  const state = { jobs: { queue: ImmutableQueue.of(1, 2) } };
  expect(() => produce(state, (d) => void (d.jobs = next(d.jobs)))).toThrow('from dequeue()');
  expect(produce(state, (d) => void (d.jobs = next(current(d.jobs)))).jobs.queue.size).toBe(1);
});

test('any other value replaces the collection, and the result can go elsewhere', () => {
  const list = ImmutableList.of(1, 2);
  const next = produce({ a: list, b: list, queue: ImmutableQueue.empty() }, (d) => {
    d.b = d.a.pop();
    d.a = null;
    d.queue.dequeue();
    if (d.queue.isEmpty) d.queue = undefined;
  });
  expect(next).toEqual({ a: null, b: 2, queue: undefined });
});
