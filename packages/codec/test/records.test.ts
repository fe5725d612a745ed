import fc from 'fast-check';
import { ImmutableMap, Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { expectSame, histories, spell } from '../../../test/support/states';
import { logOf } from './log';
import { failureOf } from './support';
import { tableStates } from './tables';

const RUNS = Number(process.env.KEEPSAKE_RUNS ?? 8);

/** Comparing large states is slow, so it can be left to one step in `every`. */
function expectReplayed([first, ...rest]: unknown[], replacesMostlyNew = true, every = 1) {
  const log = logOf(first, { replacesMostlyNew });
  const snapshot = log.state;
  const firstSpelling = spell(first);
  for (const [step, state] of rest.entries()) {
    let saved;
    const failure = failureOf(() => (saved = log.save(state)));
    if (failure !== 'none') {
      // No record can name a key that goes by identity. The journal then writes a snapshot.
      expect(failure).toMatch('a copy of this key does not find its entry');
      break;
    }
    const { text, work, spent } = saved;
    if (step % every === every - 1) expectSame(log.state, state);
    // The journal trusts the writer's figure when it decides that a log will still open.
    expect(spent).toBeLessThanOrEqual(work + 64 * text.length + 0.001);
  }
  expect([spell(snapshot), spell(first)]).toEqual([firstSpelling, firstSpelling]);
}

test('records replay any run of states, alone or in a timeline', () => {
  fc.assert(
    fc.property(histories, (versions) => {
      expectReplayed(versions);
      const timelines = [Timeline.of(versions[0], { limit: 4 })];
      for (const next of versions) timelines.push(timelines.at(-1)!.commit(next));
      expectReplayed(timelines.map((history) => ({ history, present: history.present })));
    }),
    { numRuns: 8 * RUNS },
  );
});

test.each([true, false])('records replay tables (replacesMostlyNew: %s)', (replaces) => {
  for (const seed of range(RUNS))
    expectReplayed(tableStates(2 * seed + +replaces, 12), replaces, 4);
});

describe('an array that replay changes in place', () => {
  const start = range(100);
  const [once, twice] = [start.with(0, -1), start.with(0, -1).with(1, -1)];

  test('is copied once for a whole log', () => {
    const log = logOf({ items: start });
    log.save({ items: once });
    const { items } = log.state;
    log.save({ items: twice });
    expect(log.state.items).toBe(items);
    expect(items).toEqual(twice);
  });

  test('is counted as a copy again when it has left the state and come back', () => {
    expectReplayed([start, once, null, once, twice].map((items) => ({ items })));
  });

  test.each([
    ['a field', (items) => items],
    ['a map', (items) => ImmutableMap.of([1, items])],
    ['a timeline', (items) => Timeline.of(items)],
    ['a later step', (items) => Timeline.of([0]).commit(items)],
  ])('is left alone once %s holds it too', (_, hold) => {
    const other = hold(twice);
    expectReplayed([
      { items: start, other: hold([]) },
      { items: once, other: hold([]) },
      { items: twice, other },
      { items: twice.with(2, -1), other },
    ]);
  });
});

test('a record keeps old steps by number, and spells only the new one', () => {
  const history = range(50).reduce((past, n) => past.commit({ n }), Timeline.of({ n: -1 }));
  expect(logOf(history).save(history.commit({ n: 7 }, 'Set')).text).toBe(
    '[["T",[],null,51,["k",0,51],"Set",["=",["n"],7]]]',
  );
});

test.each([
  '{}',
  '[["T",[],null,0,["k",0,1]]]',
  '[["T",["history"],null,0]]',
  '[["T",["history"],null,0,["k",0,0]]]',
  '[["T",["history"],null,0,["k",0,3]]]',
  '[["T",["history"],null,0,["k",0,2],["k",0,2]]]',
  '[["T",["history"],1,0,["k",0,2]]]',
  '[["T",["history"],null,0,["<",0]]]',
  '[["T",["history"],null,0,null,["<",2]]]',
  '[["=",["history"],["at",0,0]]]',
  '[["=",["history"],[1,"no shape outlives its record"]]]',
])('the record %s is damaged', (text) => {
  const log = logOf({ history: Timeline.of(1).commit(2) });
  expect(failureOf(() => log.read(text))).toMatch(/^damaged/);
});
