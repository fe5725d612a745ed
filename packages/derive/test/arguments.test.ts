// `withArguments`, as a long list of components and a search box use it.
import { derive, ImmutableMap, tuple } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { countAlive, withoutWeakRef } from './memory';

const table = ImmutableMap.from(range(600).map((id) => [id, { owner: id, n: 1 }]));
const all = () => derive((map) => map);
const collect = () => countAlive([new WeakRef({})], () => {});

test('arguments are compared by equals, and their number counts', () => {
  const build = jest.fn((view) => view.filter((row) => row.owner < 3));
  const select = all().withArguments(build);
  const lists = () => [[], [undefined], [1], ['1'], [NaN], [1, 2], [tuple(1, 2)], [1, undefined]];
  const results = lists().map((args) => select(table, ...args));
  expect(lists().every((args, i) => select(table, ...args) === results[i])).toBe(true);
  expect(build.mock.calls.map((call) => call.slice(1))).toEqual(lists());
});

test('a hand-written selector gives the same object for the same state', () => {
  const select = all().withArguments((view, id) => (state) => ({ ...view(state).get(id) }));
  expect(select(table, 3)).toBe(select(table, 3));
  expect(select(table.set(3, { n: 2 }), 3)).toEqual({ n: 2 });
});

describe('hundreds of rows, each with its own id', () => {
  function rowsWith(finish) {
    let calls = 0;
    const select = all().withArguments((view, id) =>
      finish(view.filter((row) => (calls++, row.owner === id))),
    );
    return (state) => {
      calls = 0;
      return { results: range(300).map((id) => select(state, id)), calls };
    };
  }
  const edited = table.set(7, { owner: 7, n: 2 });
  function expectIncremental(render, first) {
    const next = render(edited);
    expect(range(300).filter((id) => next.results[id] !== first.results[id])).toEqual([7]);
    expect(next.calls).toBeLessThanOrEqual(2 * 300);
  }

  test('keep their results across a garbage collection, and stay incremental', async () => {
    const render = rowsWith((own) => own);
    const first = render(table);
    await collect();
    expectIncremental(render, first);
  });

  test('stay incremental when their results are numbers, which nobody can hold', async () => {
    const render = rowsWith((own) => own.sum((row) => row.n));
    render(table);
    const first = render(table);
    await collect();
    expectIncremental(render, first);
  });

  test('do so without WeakRef', () => {
    const render = rowsWith((own) => own);
    withoutWeakRef(() => expectIncremental(render, render(table)));
  });
});

describe('arguments that keep changing', () => {
  const Reference = WeakRef;
  const small = ImmutableMap.of([1, 1]);
  const typeInto = (select, count) => range(count).map((n) => new Reference(select(small, n)));
  const search = () => all().withArguments((view, n) => view.mapValues(() => -n));

  test('leave only the latest results in memory', async () => {
    const select = search();
    expect(
      await countAlive(typeInto(select, 500).slice(0, -16), () => typeInto(search(), 20)),
    ).toBe(0);
    expect(select(small, 2).get(1)).toBe(-2);
  });

  test('leave a thousand without WeakRef', async () => {
    const select = search();
    let references;
    withoutWeakRef(() => (references = typeInto(select, 1500)));
    expect(await countAlive(references.slice(0, -1000), () => typeInto(search(), 20))).toBe(0);
    expect(select(small, 2).get(1)).toBe(-2);
  });

  test('are forgotten themselves', async () => {
    const select = all().withArguments((view) => view.sum((n) => n));
    const ask = (count) =>
      range(count).map(() => {
        const query = {};
        select(small, query);
        return new Reference(query);
      });
    const oldest = ask(100).slice(0, -16);
    await collect();
    ask(8200);
    expect(await countAlive(oldest, () => ask(20))).toBe(0);
  });
});

test('a build that throws is tried again, and a wrong one is named', () => {
  const build = jest.fn((view) => view.sum((row) => row.n));
  build.mockImplementationOnce(() => {
    throw new Error('mine');
  });
  const select = all().withArguments(build);
  expect(() => select(table, 1)).toThrow('mine');
  expect(select(table, 1)).toBe(600);
  expect(() => all().withArguments(3)).toThrow(/^withArguments: build must be a function/);
  expect(() => all().withArguments(() => 3)(table)).toThrow(
    /^withArguments: the result of build must be a view/,
  );
});
