// Reads and writes one child of a container.
import { ABSENT, isIndex, REBUILD } from '@keepsake/core/internal';
import { copyArray } from './arrays';
import {
  isFixed,
  isFrozenKind,
  kindOf,
  lengthOf,
  writesOf,
  type Collection,
  type Fields,
  type Layout,
} from './layout';

/** Any other key would be turned into a string, by running its own code. */
export function isFieldName(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/** The child at `key`, or `ABSENT`. Inherited properties are never children. */
export function childOf(container: unknown, layout: Layout | undefined, key: unknown): unknown {
  switch (layout) {
    case 'fields':
      return isFieldName(key) && Object.hasOwn(container as Fields, key)
        ? (container as Fields)[key]
        : ABSENT;
    case 'map':
      return (container as Collection).get(key, ABSENT);
    case 'set':
      return (container as Collection).has(key) ? key : ABSENT;
    case 'sequence':
      return isIndex(key as number, lengthOf(container))
        ? itemAt(container, key as number)
        : ABSENT;
    default:
      return ABSENT;
  }
}

function itemAt(sequence: unknown, index: number): unknown {
  if (Array.isArray(sequence) || isFixed(sequence)) return (sequence as unknown[])[index];
  const writes = writesOf(sequence);
  if (writes === 'index' || writes === 'copy') return (sequence as Collection).get(index);
  const items = (sequence as Collection)[Symbol.iterator]();
  for (; index > 0; index--) items.next();
  return items.next().value;
}

/** Whether a write copies all of `container`, rather than a path through it. */
export function isFlat(container: unknown, layout: Layout): boolean {
  return layout === 'fields' || (layout === 'sequence' && writesOf(container) !== 'index');
}

/** A flat container's contents, as an object or an array that the caller may change. */
export function thaw(container: unknown, layout: Layout): Fields {
  if (layout !== 'fields') {
    const items = Array.isArray(container)
      ? copyArray(container)
      : Array.from(container as unknown[]);
    return items as unknown as Fields;
  }
  if (Object.getPrototypeOf(container) !== null) return { ...(container as Fields) };
  return Object.assign(Object.create(null), container);
}

/** The inverse of {@link thaw}: a container like `original`, with the contents of `copy`. */
export function refreeze(original: unknown, layout: Layout, copy: Fields): unknown {
  if (kindOf(original) === undefined) return copy;
  const contents = layout === 'fields' ? Object.entries(copy) : (copy as unknown as unknown[]);
  return (original as Collection)[REBUILD](contents);
}

/** Adds an own property. Assigning it could run an inherited setter, such as `__proto__`. */
export function define(object: Fields, key: PropertyKey, value: unknown): void {
  if (key in object) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    object[key] = value;
  }
}

/** Stores `value` in a map or a list, or adds `key` to a set. */
export function withEntry(
  collection: Collection,
  layout: Layout,
  key: unknown,
  value: unknown,
): Collection {
  if (!isFrozenKind(collection))
    return layout === 'set' ? collection.add(key) : collection.set(key, value);
  return collection[REBUILD]([...collection, layout === 'set' ? key : [key, value]]);
}

/** Removes a key that a map or a set has. */
export function withoutEntry(collection: Collection, layout: Layout, key: unknown): Collection {
  if (!isFrozenKind(collection)) return collection.delete(key);
  const probe = collection[REBUILD]([layout === 'set' ? key : [key, key]]);
  const keyOf = (item: unknown): unknown => (layout === 'set' ? item : (item as unknown[])[0]);
  return collection[REBUILD]([...collection].filter((item) => !probe.has(keyOf(item))));
}

/** The own enumerable property names, symbols included, in their order. */
export function fieldNames(object: Fields): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(object);
  const names: PropertyKey[] = Object.keys(object);
  return names.concat(
    symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(object, key)),
  );
}
