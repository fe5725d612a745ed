// Collections are recognised through core's protocol and used through their public methods, so
// paths and patches bundle none of them, and work on those of another installed copy.
import { isObject, isPlainObject, traitsOf, writesOf, type REBUILD } from '@keepsake/core/internal';

export { writesOf };

/** How a container is addressed: by property name, by position, by key or by member. */
export type Layout = 'fields' | 'sequence' | 'map' | 'set';

export type Fields = Record<PropertyKey, unknown>;

/** The members of collections that this package calls. Each kind has only some of them. */
export interface Collection extends Iterable<unknown> {
  readonly size: number;
  readonly comparer?: object;
  readonly compare?: object;
  [REBUILD](contents: Iterable<unknown>): Collection;
  has(key: unknown): boolean;
  getKey(key: unknown): unknown;
  keys(): Iterable<unknown>;
  reduce<Total>(fn: (total: Total, value: unknown, key: unknown) => Total, initial: Total): Total;
  get(key: unknown, fallback?: unknown): unknown;
  set(key: unknown, value: unknown): Collection;
  add(member: unknown): Collection;
  delete(key: unknown): Collection;
  peek(): unknown;
  pop(): Collection;
  pushAll(items: Iterable<unknown>): Collection;
  dequeue(): Collection;
  enqueueAll(items: Iterable<unknown>): Collection;
  replaceRange(start: number, end: number, items: Iterable<unknown>): Collection;
}

/** The commonest container, told without the slow look for traits that it lacks. */
export function isLiteral(value: unknown): value is Fields {
  return (
    isObject(value) && Object.getPrototypeOf(value) === Object.prototype && !Array.isArray(value)
  );
}

/** `undefined` for a leaf: a primitive, a date, a native map, an instance of a class and so on. */
export function layoutOf(value: unknown): Layout | undefined {
  if (!isObject(value)) return undefined;
  const traits = traitsOf(value);
  if (!traits)
    return isPlainObject(value) ? 'fields' : Array.isArray(value) ? 'sequence' : undefined;
  if (traits.shape !== 'record') return traits.shape;
  return isFixed(value) ? 'fields' : undefined;
}

/** The public name of a Keepsake value, such as `'ImmutableList'`. */
export function kindOf(value: unknown): string | undefined {
  return traitsOf(value)?.kind;
}

/** Records and tuples keep the fields and the length that their types state. */
export function isFixed(container: unknown): boolean {
  return writesOf(container) === 'fixed';
}

export function isFrozenKind(container: unknown): boolean {
  return writesOf(container) === 'rebuild';
}

/** Whether a keyed container's order comes from its history, and so must be put in a patch. */
export function keepsInsertionOrder(container: unknown): boolean {
  const traits = traitsOf(container);
  if (!traits || isFrozenKind(container)) return true;
  return traits.ordered && (container as Collection).comparer !== undefined;
}

export function lengthOf(sequence: unknown): number {
  return (sequence as Partial<unknown[]>).length ?? (sequence as Collection).size;
}
