// Reads the plain value out of one of Immer's drafts, and writes a changed value back into it.
import { isObject, isPlainObject } from '@keepsake/core/internal';
import { isDraft } from '@keepsake/state';
import { define } from '@keepsake/state/internal';
import { IMMER_STATE, readState } from './immer-state';

type Fields = Record<PropertyKey, unknown>;
type Entries = Map<unknown, unknown>;

/** What Immer's draft holds now, with none of Immer's drafts inside. Any other value is returned. */
export function plainValueOf(value: unknown): unknown {
  return isImmerDraft(value) ? withoutDrafts(value, []) : value;
}

export function isImmerDraft(value: unknown): value is object {
  return isObject(value) && !!(value as Fields)[IMMER_STATE] && !isDraft(value);
}

/** Whatever has not changed keeps its identity. `ancestors` stops the search at a cycle. */
function withoutDrafts(value: unknown, ancestors: unknown[]): unknown {
  if (!isObject(value) || isDraft(value)) return value;
  const isContainer = Array.isArray(value) || isPlainObject(value);
  let base: unknown = value;
  if (isImmerDraft(value)) {
    if (!isContainer && !(value instanceof Map || value instanceof Set)) return value;
    const state = readState(value);
    base = plainValueOf(state.base);
    if (!state.hasCopy && isObject(base)) return base;
  } else if (!isContainer || Object.isFrozen(value) || ancestors.includes(value)) {
    return value;
  }
  const copy = copyOf(value, base === value ? undefined : (base as Fields), [...ancestors, value]);
  if (!isObject(base)) return copy;
  const [before, after] = [contentsOf(base), contentsOf(copy)];
  const isUnchanged =
    before.length === after.length && before.every((part, i) => Object.is(part, after[i]));
  return isUnchanged ? base : copy;
}

/** A child that `base` has too is an old value, so it holds no draft. */
function copyOf(value: object, base: Fields | undefined, ancestors: unknown[]): object {
  const plain = (child: unknown): unknown => withoutDrafts(child, ancestors);
  if (value instanceof Map) return new Map(Array.from(value, ([k, v]) => [k, plain(v)]));
  if (value instanceof Set) return new Set(Array.from(value, plain));
  const isArray = Array.isArray(value);
  const copy: Fields = isArray ? [] : Object.getPrototypeOf(value) ? {} : Object.create(null);
  for (const key of Reflect.ownKeys(value)) {
    // Immer answers a descriptor from its latest copy, where reading the property would draft it.
    const found = Reflect.getOwnPropertyDescriptor(value, key)!;
    const given: unknown = found.get ? (value as Fields)[key] : found.value;
    const child = given === base?.[key] ? given : plain(given);
    if (isArray) copy[key] = child;
    else define(copy, key, child);
  }
  return copy;
}

function contentsOf(value: object): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value.keys(), ...value.values()];
  return Reflect.ownKeys(value).flatMap((key) => [key, (value as Fields)[key]]);
}

/**
 * Makes `draft`, which holds `before`, hold `after`, so that the reducer that owns it can go on
 * with it. Gives false if that cannot be done.
 */
export function writeBack(draft: unknown, before: unknown, after: unknown): boolean {
  if (draft instanceof Set) {
    draft.clear();
    for (const member of after as Set<unknown>) draft.add(member);
  } else if (draft instanceof Map) {
    const [old, next] = [before, after] as Entries[];
    const leavers = leaversOf([...old.keys()], [...next.keys()]);
    for (const key of leavers) draft.delete(key);
    for (const [key, value] of next)
      if (!draft.has(key) || !Object.is(old.get(key), value)) draft.set(key, value);
  } else {
    const [fields, old, next] = [draft, before, after] as Fields[];
    // Immer's draft cannot be given a key named `__proto__`.
    if (Object.hasOwn(next, '__proto__')) return false;
    const keys = Reflect.ownKeys(next);
    // An object lists integer keys first and symbols last, whenever they were added.
    const isRanked = (key: PropertyKey): boolean =>
      typeof key === 'string' && String(+key >>> 0) !== key;
    const oldKeys = Reflect.ownKeys(old);
    for (const key of oldKeys) if (!Object.hasOwn(next, key)) delete fields[key];
    const moved = leaversOf(oldKeys.filter(isRanked), keys.filter(isRanked));
    for (const key of moved) delete fields[key];
    for (const key of keys) {
      const isKept = Object.hasOwn(old, key) && Object.is(old[key], next[key]) && !moved.has(key);
      if (!isKept) fields[key] = next[key];
    }
  }
  return true;
}

/** The keys to delete from `before`, so that adding the missing ones gives the order of `after`. */
function leaversOf<Key>(before: Key[], after: Key[]): Set<Key> {
  const leavers = new Set<Key>();
  let kept = 0;
  for (const key of before) {
    if (kept < after.length && Object.is(key, after[kept])) kept++;
    else leavers.add(key);
  }
  return leavers;
}
