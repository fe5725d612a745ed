/* global expect, test */
import { equalityTester, ImmutableList, ImmutableMap, ImmutableSet } from '@keepsake/collections';
import { record, snapshotSerializer, tuple } from '@keepsake/collections';

expect.addEqualityTesters([equalityTester]);

test('collections go by kind and contents, whatever their history', () => {
  expect(ImmutableList.of(2).unshift(1).push(3)).toStrictEqual(ImmutableList.of(1, 2, 3));
  expect(ImmutableSet.of([1], [2])).toEqual(ImmutableSet.of([2], [1]));
  expect(ImmutableList.of(1, 2)).not.toEqual(ImmutableList.of(2, 1));
  expect(ImmutableList.of(1)).not.toEqual(ImmutableSet.of(1));
});

test('asymmetric matchers work inside them', () => {
  const state = (id) => ImmutableMap.of([tuple(1), record({ tags: ImmutableSet.of({ id }) })]);
  expect(state(7)).toEqual(state(expect.any(Number)));
  expect(state(7)).not.toEqual(state(expect.any(String)));
});

test('a failure shows contents, and no nodes', ({ task }) => {
  expect.soft(ImmutableList.of('Eve', 'Ada')).toEqual(ImmutableList.of('Eve', 'Bob'));
  const [{ diff, message }] = task.result.errors.splice(0);
  task.result.state = 'run';
  expect(diff).toMatch(/"Bob"[^]*"Ada"/);
  expect(diff + message).not.toMatch(/root|height/);
});

test('a strict matcher stays strict inside', () => {
  expect(record({ a: 1, b: undefined })).not.toStrictEqual(record({ a: 1 }));
  expect(record({ a: 1, b: undefined })).toEqual(record({ a: 1 }));
});

test('a failure between kinds of the same items shows the kinds, and no nodes', ({ task }) => {
  expect.soft(ImmutableList.of(1, 2)).toEqual(ImmutableSet.of(1, 2));
  const [{ diff, message }] = task.result.errors.splice(0);
  task.result.state = 'run';
  expect(diff).toMatch(/ImmutableSet\(2\)[^]*ImmutableList\(2\)/);
  expect(diff + message).not.toMatch(/root|height/);
});

test('a snapshot shows the kind', () => {
  expect.addSnapshotSerializer(snapshotSerializer);
  expect([ImmutableList.empty(), ImmutableSet.empty()]).toMatchInlineSnapshot(`
    [
      ImmutableList [],
      ImmutableSet [],
    ]
  `);
});
