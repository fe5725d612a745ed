import { ABSENT, enter, leave, type RecordMethods } from '@keepsake/core/internal';
import { fieldNames } from '../containers/children';
import { layoutOf, type Fields } from '../containers/layout';
import { ContainerWriter } from '../containers/writer';
import { checkNewKey } from './errors';
import type { MapOf, Opaque, RecordTag } from './types';

/** What {@link mergeDeep} takes for a `T`: any of its keys at any depth, and everything else whole. */
export type DeepPartial<T> =
  T extends MapOf<infer K, infer V>
    ? MapChanges<K, V> | (K extends string ? { readonly [Key in K]?: DeepPartial<V> } : never)
    : T extends RecordTag
      ? { readonly [Name in Exclude<keyof T, keyof RecordMethods<T>>]?: DeepPartial<T[Name]> }
      : T extends Opaque
        ? T
        : T extends object
          ? { readonly [Name in keyof T]?: DeepPartial<T[Name]> }
          : T;

interface MapChanges<K, V> extends Iterable<readonly [K, DeepPartial<V>]> {
  getOrThrow(key: never): unknown;
}

/**
 * Merges plain objects, records and maps key by key, and a plain object into a map too. Anything
 * else in `changes` replaces what `state` has. It costs a write for each value in `changes`, shares
 * all the rest, and returns `state` if nothing differs.
 *
 * @throws TypeError for a field that a record does not have.
 * @example
 * mergeDeep(state, { settings: { theme: 'dark' }, usersByName: { ada: { age: 37 } } })
 */
export function mergeDeep<State>(state: State, changes: NoInfer<DeepPartial<State>>): State {
  return merge(state, changes, []) as State;
}

function merge(target: unknown, changes: unknown, path: unknown[]): unknown {
  const layout = layoutOf(target);
  const given = layoutOf(changes);
  const isKeyed = layout === 'map' || layout === 'fields';
  if (target === changes || !isKeyed || (given !== layout && given !== 'fields')) return changes;

  const entries =
    given === 'map'
      ? (changes as Iterable<unknown[]>)
      : fieldNames(changes as Fields).map((name) => [name, (changes as Fields)[name]]);
  const writer = new ContainerWriter(target, layout);
  enter('mergeDeep');
  try {
    for (const [key, change] of entries) {
      path.push(key);
      const old = writer.get(key);
      if (old === ABSENT) checkNewKey('mergeDeep', target, layout, path, key);
      const value = merge(old, change, path);
      if (!Object.is(value, old)) writer.replace(key, value);
      path.pop();
    }
  } finally {
    leave();
  }
  return writer.finish();
}
