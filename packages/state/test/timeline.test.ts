import fc from 'fast-check';
import { inspect } from 'node:util';
import { structuralComparer, Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';

test('follows an array and an index, and old versions stay as they were', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('commit', 'commit', 'amend', 'undo', 'redo', 'jump'), fc.nat(50)),
    { size: 'large' },
  );
  fc.assert(
    fc.property(fc.constantFrom(1, 3, 70, Infinity), steps, (limit, moves) => {
      const versions = [{ real: Timeline.of(0, { limit }), states: [0], index: 0 }];
      for (const [move, n] of moves) {
        let { real, states, index } = versions.at(-1);
        const argument = move === 'jump' ? n % states.length : n;
        real = real[move](argument);
        if (move === 'commit' && n !== states[index]) {
          states = [...states.slice(0, index + 1), n].slice(-limit);
          index = states.length - 1;
        }
        if (move === 'amend') states = states.with(index, n);
        if (move === 'undo') index = Math.max(index - 1, 0);
        if (move === 'redo') index = Math.min(index + 1, states.length - 1);
        if (move === 'jump') index = argument;
        versions.push({ real, states, index });
      }
      for (const { real, states, index } of versions) {
        expect(real.toJSON()).toEqual({ index, states });
        expect([real.present, real.size, real.at(-1), real.canUndo, real.canRedo]).toEqual([
          states[index],
          states.length,
          states.at(-1),
          index > 0,
          index < states.length - 1,
        ]);
      }
    }),
    { numRuns: 40 },
  );
});

test('a move that goes nowhere returns the receiver', () => {
  const timeline = Timeline.of(NaN);
  for (const same of [
    timeline.commit(NaN),
    timeline.amend(NaN),
    timeline.undo(),
    timeline.redo(),
    timeline.jump(0),
  ]) {
    expect(same).toBe(timeline);
  }
});

test('labels stay with their states', () => {
  const timeline = Timeline.of(0, { limit: 2 }).commit(1, 'one').commit(2, 'two').amend(3);
  expect([0, 1, 2].map((i) => timeline.labelAt(i))).toEqual(['one', 'two', undefined]);
});

test('a dropped state is no longer reachable', () => {
  const timeline = range(500).reduce(
    (line, n) => line.commit({ n }),
    Timeline.of({}, { limit: 150 }),
  );
  const reachable = new Set([timeline]);
  for (const object of reachable)
    for (const child of Object.values(object)) if (Object(child) === child) reachable.add(child);
  const kept = [...reachable].filter((object) => 'n' in object).map(({ n }) => n);
  expect(kept.sort((a, b) => a - b)).toEqual(range(500).slice(350));
});

test('bad arguments are named', () => {
  expect(() => Timeline.of(0).jump(1)).toThrow('Timeline.jump: index 1 is out of range 0..0');
  expect(() => Timeline.of(0).commit(1, 2)).toThrow('Timeline.commit: label must be a string');
  expect(() => Timeline.of(0, { limit: '2' })).toThrow(TypeError);
  for (const limit of [0, -1, 1.5, NaN])
    expect(() => Timeline.of(0, { limit })).toThrow(RangeError);
});

test('is recognised, shown and compared by structure', () => {
  const make = () => Timeline.of([1]).commit([2]);
  expect([Timeline.is(make()), Timeline.is({})]).toEqual([true, false]);
  expect(inspect(make())).toBe('Timeline(2) { index: 1, present: [ 2 ] }');
  expect(structuralComparer.equals(make(), make())).toBe(true);
  expect(structuralComparer.equals(make(), make().undo())).toBe(false);
});
