import fc from 'fast-check';
import { ImmutableList, ImmutableMap, setIn, Timeline } from '@keepsake/collections';
import { range } from '../../../test/support/range';
import { expectSame, histories } from '../../../test/support/states';
import { failureOf, VERSIONS, writersOf } from './support';

const timelineOf = ([first, ...rest]) =>
  rest.reduce(
    (past, next, i) => past.commit(next, i % 2 ? `step ${i}` : undefined),
    Timeline.of(first),
  );

describe.each(VERSIONS)('version %i', (version) => {
  const { copy, encode, stringify } = writersOf(version);

  test('any history comes back with its states, labels and position', () => {
    fc.assert(
      fc.property(histories, fc.nat(), (versions, n) => {
        const whole = timelineOf(versions as [unknown]);
        const timeline = whole.jump(n % whole.size);
        expectSame(copy(timeline), timeline);
        // The same objects, met before the timeline and after it.
        const mixed = [versions[n % versions.length], timeline, versions];
        expectSame(copy(mixed), mixed);
      }),
      { numRuns: 300 },
    );
  });

  test('a long history is stored as changes, and shares its entities again', () => {
    const entity = (id) => ({ id, name: `Entity ${id}`, score: 0 });
    const first = { byId: ImmutableMap.from(range(10_000).map((id) => [id, entity(id)])) };
    let timeline = Timeline.of(first, { limit: 5000 });
    for (const step of range(1000)) {
      timeline = timeline.commit(setIn(timeline.present, ['byId', step * 7, 'score'], step + 1));
    }
    expect(stringify(timeline).length).toBeLessThan(1.5 * stringify(first).length);
    const back = copy(timeline);
    expect([back.size, back.limit, back.present.byId.get(7)!.score]).toEqual([1001, 5000, 2]);
    expect(back.at(0)!.byId.diff(back.present.byId)).toHaveLength(1000);
  });

  test('an object that a step made is the same object wherever else it is reached', () => {
    const [old, user] = [{ name: 'Eve' }, { name: 'Ada' }];
    const states = [
      { user: old, tags: ImmutableMap.empty() },
      { user, tags: ImmutableMap.of([user, 'admin']) },
    ];
    const [{ present }, outside] = copy([timelineOf(states as [unknown]), user]);
    expect(present.tags.get(present.user)).toBe('admin');
    expect(outside).toBe(present.user);
  });

  test('a history that copies a large object at every step still loads', () => {
    let timeline = Timeline.of(range(5000));
    for (const step of range(200)) timeline = timeline.commit(timeline.present.with(step, -1));
    expectSame(copy(timeline, { maxWork: 100_000 }).at(-1), timeline.present);
  });

  test('a timeline can hold timelines', () => {
    const inner = Timeline.of(ImmutableList.of(1));
    const outer = Timeline.of({ inner }).commit({ inner: inner.commit(inner.present.push(2)) });
    expectSame(copy(outer), outer);
  });

  test('whatever is written under a maxWork is read under it', () => {
    let written = 0;
    fc.assert(
      fc.property(histories, fc.integer({ min: 1, max: 2000 }), (versions, maxWork) => {
        const timeline = timelineOf(versions as [unknown]);
        const failure = failureOf(() => stringify(timeline, { maxWork }));
        if (failure !== 'none') return expect(failure).toMatch(/^limit/);
        written++;
        expectSame(copy(timeline, { maxWork }), timeline);
      }),
      { numRuns: 300 },
    );
    expect(written).toBeGreaterThan(100);
  });

  test('the text of large containers, nested or in a timeline, is the JSON of their encoding', () => {
    const rows = (size) => range(size).map((id) => ({ id, tags: range(id % 200 ? 2 : 600) }));
    const table = ImmutableMap.from(rows(700).entries());
    const shared = rows(256);
    const value = [
      shared,
      ImmutableList.from(shared),
      timelineOf([table, table.set(0, rows(513))] as never),
    ];
    expect(stringify(value)).toBe(JSON.stringify(encode(value)));
  });
});
