import { ABSENT, type Absent } from './protocol';
import { type MapChange } from './map/api';
import { type SetChange } from './set/api';

/** Receives one difference between two keyed collections. At most one side is `ABSENT`. */
export type ChangeFactory<K, V, Change> = (key: K, before: V | Absent, after: V | Absent) => Change;

export function mapChange<K, V>(key: K, before: V | Absent, after: V | Absent): MapChange<K, V> {
  if (before === ABSENT) return { type: 'add', key, after: after as V };
  return after === ABSENT
    ? { type: 'remove', key, before }
    : { type: 'change', key, before, after };
}

export function setChange<T>(value: T, before: unknown): SetChange<T> {
  return { type: before === ABSENT ? 'add' : 'remove', value };
}
