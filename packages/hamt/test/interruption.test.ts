import { ImmutableMap } from '@keepsake/map';
import { ImmutableSet } from '@keepsake/set';
import { same, sameItems } from '../../../test/support/model';
import { range } from '../../../test/support/range';
import { hashings, spyOn } from './comparers';
import { validateTrie } from './validate';

const keys = range(20).map((i) => i * 8 + (i % 3));
const others = [keys[3], 1024, keys[19], 2048];
const pairs = (keys, value) => keys.map((key) => [key, value]);
const contents = (subject) => [...subject.entries()].sort((a, b) => a[0] - b[0]).flat();
const failure = new Error('the comparer failed');

const builderWrites = [
  (builder) => builder.set(1024, 'new'),
  (builder) => builder.set(keys[7], 'new'),
  (builder) => builder.update(keys[7], () => 'new'),
  (builder) => builder.delete(keys[7]),
  (builder) => builder.deleteAll(others),
  (builder) => builder.merge(pairs(others, 'new')),
];

describe.each(hashings)('under $name', ({ comparer: base }) => {
  const spy = spyOn(base);
  const options = { comparer: spy.comparer };
  const map = ImmutableMap.from(pairs(keys, 'old'), options);
  const set = ImmutableSet.from(keys, options);

  /** A builder that owns its nodes, so that its next write is in place. */
  function ownedBuilder() {
    const builder = ImmutableMap.builder(options);
    for (const key of keys) builder.set(key, 'old');
    return builder;
  }

  /** Runs `action` again and again, with `interrupt` inside a later comparer call each time. */
  function atEachCall(prepare, action, interrupt, check) {
    const probe = prepare();
    spy.calls = 0;
    action(probe);
    const total = spy.calls;
    expect(total).toBeGreaterThan(0);
    for (let call = 1; call <= total; call += Math.ceil(total / 12)) {
      const subject = prepare();
      let result;
      spy.calls = 0;
      spy.onCall = () => void (spy.calls === call && interrupt(subject));
      try {
        result = action(subject);
      } catch (error) {
        result = error;
      }
      spy.onCall = () => {};
      validateTrie(subject);
      check(subject, result);
    }
  }

  test('a comparer that throws leaves a builder as it was, and usable', () => {
    const fail = () => {
      throw failure;
    };
    for (const write of builderWrites) {
      atEachCall(ownedBuilder, write, fail, (builder, result) => {
        same(result, failure, 'error');
        sameItems(contents(builder), contents(map), 'contents');
        same(builder.set(-1, 'new').size, keys.length + 1, 'size');
      });
    }
  });

  test('a comparer that seals the builder gets the contents from before the write', () => {
    for (const write of builderWrites) {
      let snapshot;
      const seal = (builder) => (snapshot = builder.seal());
      atEachCall(ownedBuilder, write, seal, (builder) => {
        validateTrie(snapshot);
        sameItems(contents(snapshot), contents(map), 'snapshot');
        sameItems(contents(builder), contents(map.edit(write)), 'contents');
      });
    }
  });

  test.each([
    ['set', (builder) => builder.set(-1, 'inner')],
    ['delete', (builder) => builder.delete(keys[0])],
    ['clear', (builder) => builder.clear()],
    ['merge', (builder) => builder.merge([[-1, 'inner']])],
  ])('a comparer that calls %s on the builder never has a write lost silently', (_, inner) => {
    for (const write of builderWrites) {
      let done;
      const prepare = () => ((done = false), ownedBuilder());
      const interrupt = (builder) => (inner(builder), (done = true));
      atEachCall(prepare, write, interrupt, (builder, result) => {
        const refused = result instanceof Error;
        if (refused)
          expect(result.message).toMatch(
            /^ImmutableMapBuilder\.(set|delete|deleteAll|merge): a callback wrote/,
          );
        const afterInner = done ? map.edit(inner) : map;
        const expected = refused ? afterInner : afterInner.edit(write);
        sameItems(contents(builder), contents(expected), 'contents');
      });
    }
  });

  test('a comparer that re-enters the running operation does not disturb it', () => {
    const otherMap = ImmutableMap.from(pairs(others, 'new'), options);
    for (const [subject, operation] of [
      [map, () => map.merge(otherMap, (mine, theirs) => mine + theirs)],
      [map, () => map.set(1024, 'new').delete(keys[7])],
      [set, () => set.symmetricDifference(others)],
      [set, () => ImmutableSet.from(range(34), options)],
    ] as const) {
      const expected = contents(operation());
      atEachCall(
        () => subject,
        operation,
        operation,
        (_, result) => {
          validateTrie(result);
          sameItems(contents(result), expected, 'contents');
        },
      );
    }
  });
});
