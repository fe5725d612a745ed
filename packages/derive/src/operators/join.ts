import { ABSENT } from '@keepsake/core/internal';
import { areAlike, areRelated, changesBetween } from '../changes';
import { emptyResult, put, type Fn, type Table } from '../tables';
import { mapAll, oldIfEqual } from './map-values';

type Combine = (value: unknown, other: unknown, key: unknown) => unknown;

/** For each key of the other map, the keys of the entries that refer to it. */
class Referrers {
  private readonly lists: ReturnType<Table['toBuilder']>;

  constructor(other: Table) {
    this.lists = emptyResult(other).toBuilder();
  }

  of(target: unknown): Iterable<unknown> {
    return (this.lists.get(target) as Iterable<unknown> | undefined) ?? [];
  }

  /** An array is quicker to fill, and becomes a set at its first removal. */
  add(target: unknown, key: unknown): void {
    const keys = this.lists.get(target) as unknown[] | Set<unknown> | undefined;
    if (!keys) this.lists.set(target, [key]);
    else if (Array.isArray(keys)) keys.push(key);
    else keys.add(key);
  }

  remove(target: unknown, key: unknown): void {
    const found = this.of(target);
    const keys = found instanceof Set ? found : new Set(found);
    keys.delete(key);
    if (keys.size === 0) this.lists.delete(target);
    else if (keys !== found) this.lists.set(target, keys);
  }
}

interface Last {
  readonly input: Table;
  readonly other: Table;
  readonly result: Table;
  /** Changed in place, so a call takes it away. After a throw, or in a nested call, it is missing. */
  referrers: Referrers | undefined;
}

/** Like `follow`, for two inputs. An entry whose `keyOf` is `null` or `undefined` refers to nothing. */
export function join(keyOf: Fn, combine: Combine): (input: Table, other: Table) => Table {
  let last: Last | undefined;

  function combined(value: unknown, key: unknown, other: Table, referrers?: Referrers): unknown {
    const target = keyOf(value, key);
    if (target == null) return combine(value, undefined, key);
    referrers?.add(target, key);
    return combine(value, other.get(target), key);
  }

  function build(input: Table, other: Table, old: Table | undefined): Last {
    const referrers = new Referrers(other);
    const result = mapAll(input, old, (value, key) => combined(value, key, other, referrers));
    return { input, other, result, referrers };
  }

  function referrersOf({ input, other }: Last): Referrers {
    const referrers = new Referrers(other);
    input.forEach((value, key) => {
      const target = keyOf(value, key);
      if (target != null) referrers.add(target, key);
    });
    return referrers;
  }

  function update(from: Last, input: Table, other: Table): Last {
    const referrers = from.referrers ?? referrersOf(from);
    from.referrers = undefined;
    let { result } = from;
    const store = (key: unknown, value: unknown): void => {
      result = put(result, key, oldIfEqual(result, key, value));
    };
    const changes = from.input === input ? [] : changesBetween(from.input, input);
    for (const { key, before } of changes) {
      const target = before === ABSENT ? undefined : keyOf(before, key);
      if (target != null) referrers.remove(target, key);
    }
    // The changed entries are out of `referrers` for now, so none is combined twice.
    for (const change of from.other === other ? [] : changesBetween(from.other, other))
      for (const key of referrers.of(change.key)) store(key, combined(input.get(key), key, other));
    for (const { key, after } of changes)
      store(key, after === ABSENT ? ABSENT : combined(after, key, other, referrers));
    return { input, other, result, referrers };
  }

  return (input, other) => {
    const from = last;
    if (from?.input === input && from.other === other) return from.result;
    const isNear =
      from &&
      areAlike(from.other, other) &&
      (from.input === input || areRelated(from.input, input));
    return (last = isNear ? update(from, input, other) : build(input, other, from?.result)).result;
  };
}
