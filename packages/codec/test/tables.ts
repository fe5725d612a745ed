// Seeded runs of states with what small random states lack: long tables, shared rows and timelines.
import * as K from '@keepsake/collections';
import { range } from '../../../test/support/range';

/** `pick(n)` gives one of `0..n-1`. */
export function picker(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (count: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 1) % count;
  };
}

const NAMES = ['a', 'b', 'id', '__proto__', '0', '7', '1000', 'length', ''];
const isObject = (value) => typeof value === 'object' && value !== null;

/** A state and `steps` later versions. Tables have at most about `maxRows` rows. */
export function tableStates(seed: number, steps: number, maxRows = 300): unknown[] {
  const pick = picker(seed);
  const oneOf = (items) => items[pick(items.length)];
  /** Objects made so far, which may turn up again anywhere. */
  const made: object[] = [];
  const keep = (object) => (made.push(object), object);
  let nextId = 0;

  const leaf = () => oneOf([0, 1, -0, NaN, undefined, null, 'a', 'r1', true, 2n]);
  const fields = () => range(pick(3)).map(() => [oneOf(NAMES), leaf()]);
  const row = (id) => keep(Object.fromEntries([...fields(), ['id', id], ...fields()]));
  const entry = () => {
    const id = pick(4) ? `r${nextId++}` : nextId++;
    return [id, row(id)] as [unknown, unknown];
  };
  function table() {
    const entries = range(oneOf([0, 3, 70, maxRows].filter((n) => n <= maxRows))).map(entry);
    const rows = entries.map(([, value]) => value);
    return oneOf([
      () => rows,
      () => Object.fromEntries(entries),
      () => K.ImmutableList.from(rows),
      () => K.ImmutableMap.from(entries),
      () => K.ImmutableOrderedMap.from(entries),
    ])();
  }
  const value = () =>
    oneOf([
      leaf,
      () => entry()[1],
      () => made.at(-1 - pick(3)),
      () => oneOf(made),
      () => keep(table()),
      () => keep(K.Timeline.of(pick(2) ? table() : made.at(-1), { limit: 4 })),
    ])();

  function editTimeline(timeline) {
    const action = pick(6);
    if (action === 0) return timeline.jump(pick(timeline.size));
    const next = edit(timeline.present);
    return action === 1 ? timeline.amend(next) : timeline.commit(next, oneOf(['edit', undefined]));
  }

  function editItems(items, isKeyed) {
    const at = pick(items.length || 1);
    const change = (item, how) => (isKeyed ? [item[0], how(item[1])] : how(item));
    const action = items.length === 0 ? 0 : pick(12);
    if (action < 2) items.splice(pick(2) ? at : items.length, 0, change(entry(), value));
    else if (action === 2) items.splice(at, 1 + pick(2));
    else if (action === 3) items.splice(pick(items.length), 0, ...items.splice(at, 1));
    else if (action === 4) items[at] = change(items[at], value);
    else if (action === 5 && items.length > 20)
      return items.map((item) => (pick(9) ? change(item, () => entry()[1]) : item));
    else items[at] = change(items[at], edit);
    return items;
  }

  function edit(old) {
    if (!isObject(old)) return value();
    if (K.Timeline.is(old)) return keep(editTimeline(old));
    if (Array.isArray(old)) return keep(editItems([...old], false));
    if (K.ImmutableList.is(old)) return keep(K.ImmutableList.from(editItems([...old], false)));
    const Kind = [K.ImmutableMap, K.ImmutableOrderedMap].find((kind) => kind.is(old));
    if (Kind) return keep(Kind.from(editItems([...old], true)));
    return keep(Object.fromEntries(editItems(Object.entries(old), true)));
  }

  const first = table();
  const states = [{ first, twin: first, other: table(), history: K.Timeline.of({ first }) }];
  while (states.length <= steps) states.push(range(1 + pick(3)).reduce(edit, states.at(-1)));
  return states;
}
