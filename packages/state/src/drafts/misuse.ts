// Code that was written for a plain table, such as `byId[id] = row`, would do nothing to the draft
// of a map. In development, a proxy around each collection's draft refuses such code.
import { describe, traitsOf } from '@keepsake/core/internal';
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
    set: write,
    defineProperty: write,
    deleteProperty: (_, key) => refuse(`delete the property ${describe(key)}`, advice.remove),
    // `JSON.stringify` lists the properties of a native map or set, since it has no `toJSON`.
    ownKeys: (target) =>
      traits ? refuse('list the properties', advice.list) : Reflect.ownKeys(target),
  });
}
