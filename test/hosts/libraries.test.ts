// Every kind of collection inside the real Vue, Immer, lodash and node:assert.
import { deepStrictEqual } from 'node:assert';
import { freeze, produce } from 'immer';
import lodash from 'lodash';
import { computed, isReactive, reactive, ref } from 'vue';
import { ImmutableMap, record, Timeline, tuple } from '@keepsake/collections';
import * as Immutable from 'immutable';
import { kinds } from '../contract/kinds';
import { make } from '../support/make';
import { range } from '../support/range';

const subjects = [
  ...kinds.map((kind) => [kind.name, (values) => make(kind, values)]),
  ['tuple', (values) => tuple(...values)],
  ['record', (values) => record({ ...values })],
] as [string, (values: number[]) => ReturnType<typeof make>][];

describe.each(subjects)('%s', (_, of) => {
  const [before, after] = [range(200), range(201)].map(of);

  test('Vue leaves it alone, and tracks the field that holds it', () => {
    const state = reactive({ held: before });
    const box = ref(before);
    const isOld = computed(() => [state.held.equals(of(range(200))), box.value === before]);
    expect([isReactive(state.held), isOld.value]).toEqual([false, [true, true]]);
    state.held = box.value = after;
    expect(isOld.value).toEqual([false, false]);
    expect(state.held.hashCode()).toBe(of(range(201)).hashCode());
  });

  test('Immer does not draft it, and it works once Immer has frozen the state', () => {
    const next = produce(freeze({ held: before, other: before }, true), (draft) => {
      expect(draft.held).toBe(before);
      draft.held = after;
    });
    expect(next.other).toBe(before);
    expect(next.held.equals(of(range(201)))).toBe(true);
  });

  test.each([1, 3, 200])('lodash and node:assert see one of %i values differ', (size) => {
    const changed = of(range(size).with(size >> 1, 1024));
    expect(lodash.isEqual(of(range(size)), changed)).toBe(false);
    expect(() => deepStrictEqual(of(range(size)), changed)).toThrow(/deep-equal/);
    deepStrictEqual(of(range(size)), of(range(size)));
  });

  test("lodash's cloneDeep keeps it", () => {
    expect(lodash.cloneDeep({ held: before }).held).toBe(before);
  });

  test('it is a key in Immutable.js', () => {
    expect(Immutable.Map([[before, 1]]).get(of(range(200)))).toBe(1);
  });
});

test("Immutable.js's values are keys", () => {
  expect(ImmutableMap.of([Immutable.List([1]), 'a']).get(Immutable.List([1]))).toBe('a');
});

test('Vue leaves a timeline and a builder alone', () => {
  const state = reactive({ history: Timeline.of(1), draft: ImmutableMap.builder() });
  state.history = state.history.commit(2);
  expect([state.history.undo().present, state.draft.set(1, 2).seal().get(1)]).toEqual([1, 2]);
});
