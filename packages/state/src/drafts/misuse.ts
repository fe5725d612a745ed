// Code that was written for a plain table, such as `byId[id] = row`, would do nothing to the draft
// of a map. In development, a proxy around each collection's draft refuses such code.
import { describe, idComparer, traitsOf } from '@keepsake/core/internal';
import { nativeKindOf } from './natives';
import { type DraftNode } from './node';

const ADVICE = {
  map: { write: 'set(key, value)', remove: 'delete(key)', list: 'values(), keys() or entries()' },
  set: { write: 'add(member)', remove: 'delete(member)', list: 'values()' },
  sequence: {
    write: 'a method such as set(index, item) or push(item)',
    remove: 'a method such as removeAt(index) or pop()',
    list: 'toArray()',
  },
};

/** Libraries probe any object for names like these, such as `then`, `length` and `$$typeof`. */
const PROBE = /^[$@_a-z]*$/i;

/** Whether `map[key]` was surely meant as `map.get(key)`. */
export function isMeantAsId(key: PropertyKey): key is string {
  return typeof key === 'string' && !PROBE.test(key);
}

/** `entities[id]` is `undefined`, so the usual `if (row) row.count++` would silently do nothing. */
export function readProperty(target: object, key: PropertyKey, map: Set<unknown>): unknown {
  if (key in target || !isMeantAsId(key) || !map.has(key)) return Reflect.get(target, key, map);
  const id = describe(key);
  throw new TypeError(
    `entities[${id}]: entities is a map. Use entities.get(${id}), and to change that row, do so inside drafted`,
  );
}

export function refuseMisuse(draft: object, node: DraftNode): object {
  const traits = traitsOf(node.base);
  const kind = traits?.kind ?? nativeKindOf(node.base as object)!;
  const advice = ADVICE[(traits?.shape ?? kind.toLowerCase()) as keyof typeof ADVICE];
  const refuse = (attempt: string, remedy: string): never => {
    throw new TypeError(`produce: cannot ${attempt} of a drafted ${kind}. Use ${remedy}`);
  };
  const write = (_: object, key: PropertyKey): never =>
    refuse(`assign the property ${describe(key)}`, advice.write);

  return new Proxy(draft, {
    ...((node.base as { comparer?: object }).comparer === idComparer && { get: readProperty }),
    set: write,
    defineProperty: write,
    deleteProperty: (_, key) => refuse(`delete the property ${describe(key)}`, advice.remove),
    // `JSON.stringify` lists the properties of a native map or set, since it has no `toJSON`.
    ownKeys: (target) =>
      traits ? refuse('list the properties', advice.list) : Reflect.ownKeys(target),
  });
}
