// Reads the plain value out of one of Immer's drafts, and writes a changed value back into it.
import { isObject, isPlainObject } from '@keepsake/core/internal';
import { isDraft } from '@keepsake/state';
import { define } from '@keepsake/state/internal';
import { baseOf, IMMER_STATE, learnFieldNames } from './immer-state';

type Fields = Record<PropertyKey, unknown>;
type Entries = Map<unknown, unknown>;

/** What Immer's draft holds now, as a copy. Any other value is returned as it is. */
export function plainValueOf(value: unknown): unknown {
  if (!isImmerDraft(value)) return value;
  learnFieldNames(value);
  return copyOf(value);
}

function isImmerDraft(value: unknown): value is object {
  return isObject(value) && !!(value as Fields)[IMMER_STATE] && !isDraft(value);
}

/** A child that Immer has drafted but not changed keeps its identity. */
function plainChildOf(value: unknown): unknown {
  if (!isImmerDraft(value)) return value;
  const [base, copy] = [baseOf(value), copyOf(value)];
  if (!isObject(base)) return copy;
  const [before, after] = [contentsOf(base), contentsOf(copy)];
  const isUnchanged =
    before.length === after.length && before.every((part, i) => Object.is(part, after[i]));
  return isUnchanged ? base : copy;
}

function copyOf(draft: object): object {
  if (draft instanceof Map) return new Map(Array.from(draft, ([k, v]) => [k, plainChildOf(v)]));
  if (draft instanceof Set) return new Set(Array.from(draft, plainChildOf));
  const isArray = Array.isArray(draft);
  if (!isArray && !isPlainObject(draft)) return draft;
  const copy: Fields = isArray ? [] : Object.getPrototypeOf(draft) ? {} : Object.create(null);
  for (const key of Reflect.ownKeys(draft)) {
    // Immer answers a descriptor from its latest copy, where reading the property would draft it.
    const child = plainChildOf(Reflect.getOwnPropertyDescriptor(draft, key)!.value);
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
