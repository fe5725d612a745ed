import { ABSENT, checkFunction, message } from '@keepsake/core/internal';
import { childOf, define, isFlat, refreeze, thaw, withEntry } from '../containers/children';
import { ContainerWriter } from '../containers/writer';
import { isFixed, kindOf, layoutOf, type Collection, type Layout } from '../containers/layout';
import { atPath, badParent, checkNewKey, checkPath, type Keys } from './errors';
import type { CheckedPath, OldValueAt, ReadValueAt, ValueAt } from './types';

/**
 * The value at `path`, or `fallback` if any step of it is absent. A stored `undefined` is a value.
 *
 * @example
 * getIn(state, ['users', 7, 'name'], 'Nobody')
 */
export function getIn<State, const Path extends readonly unknown[], Fallback>(
  state: State,
  path: CheckedPath<State, Path, 'read'>,
  fallback: Fallback,
): ValueAt<State, Path> | Fallback;
/**
 * The value at `path`, or `undefined` if any step of it is absent. Each step costs one look-up.
 *
 * @example
 * getIn(state, ['users', 7, 'name'])
 */
export function getIn<State, const Path extends readonly unknown[]>(
  state: State,
  path: CheckedPath<State, Path, 'read'>,
): ReadValueAt<State, Path>;
export function getIn(state: unknown, path: unknown, fallback?: unknown): unknown {
  const value = read('getIn', state, path as Keys);
  return value === ABSENT ? fallback : value;
}

/**
 * Whether every step of `path` is present, even if it ends at `undefined`.
 *
 * @example
 * hasIn(state, ['users', 7, 'name'])
 */
export function hasIn<State, const Path extends readonly unknown[]>(
  state: State,
  path: CheckedPath<State, Path, 'read'>,
): boolean {
  return read('hasIn', state, path as Keys) !== ABSENT;
}

function read(method: string, value: unknown, path: Keys): unknown {
  checkPath(method, path);
  for (const key of path) value = childOf(value, layoutOf(value), key);
  return value;
}

/**
 * A state with `value` at `path`, which shares all the rest. Returns `state` if it has that already.
 * The last key may be new to an object or a map, but a sequence never grows.
 *
 * @throws TypeError if a parent is missing, and RangeError for an index out of range.
 * @example
 * setIn(state, ['users', 7, 'name'], 'Ada')
 */
export function setIn<State, const Path extends readonly unknown[]>(
  state: State,
  path: CheckedPath<State, Path, 'write'>,
  value: NoInfer<ValueAt<State, Path>>,
): State {
  checkPath('setIn', path);
  return write('setIn', state, path as Keys, 0, value) as State;
}

/** Like {@link setIn}, with what `fn` returns. `fn` gets `undefined` if the last key is absent. */
export function updateIn<State, const Path extends readonly unknown[]>(
  state: State,
  path: CheckedPath<State, Path, 'write'>,
  fn: NoInfer<(value: OldValueAt<State, Path>) => ValueAt<State, Path>>,
): State {
  checkPath('updateIn', path);
  checkFunction('', 'updateIn', fn);
  return write('updateIn', state, path as Keys, 0, fn) as State;
}

/**
 * A state without the property, key, item or member at `path`. Later items move up. Returns `state`
 * if the last key is absent.
 *
 * @throws TypeError if a parent is missing, or is a record or a tuple.
 */
export function deleteIn<State, const Path extends readonly unknown[]>(
  state: State,
  path: CheckedPath<State, Path, 'delete'>,
): State {
  checkPath('deleteIn', path);
  if ((path as Keys).length === 0)
    throw new RangeError(message('', 'deleteIn', 'path [] has no key to delete'));
  return write('deleteIn', state, path as Keys, 0, undefined) as State;
}

type Method = 'setIn' | 'updateIn' | 'deleteIn';

/** `argument` is the method's last one. `node` is what the first `depth` keys lead to, or `ABSENT`. */
function write(
  method: Method,
  node: unknown,
  path: Keys,
  depth: number,
  argument: unknown,
): unknown {
  if (depth === path.length) {
    if (method === 'setIn') return argument;
    return (argument as (value: unknown) => unknown)(node === ABSENT ? undefined : node);
  }
  const layout = layoutOf(node);
  if (!layout)
    throw new TypeError(atPath(method, path, badParent(path, depth, node, node === ABSENT)));
  const key = path[depth];
  const old = childOf(node, layout, key);
  const isLast = depth === path.length - 1;
  if (isLast && method === 'deleteIn') return old === ABSENT ? node : without(node, layout, path);
  if (layout === 'set' || (isLast && old === ABSENT)) checkNewKey(method, node, layout, path, key);

  const value = write(method, old, path, depth + 1, argument);
  if (Object.is(value, old)) return node;
  if (!isFlat(node, layout)) return withEntry(node as Collection, layout, key, value);
  const copy = thaw(node, layout);
  if (old === ABSENT || key === '__proto__') define(copy, key as PropertyKey, value);
  else copy[key as PropertyKey] = value;
  return refreeze(node, layout, copy);
}

function without(container: unknown, layout: Layout, path: Keys): unknown {
  if (isFixed(container)) {
    throw new TypeError(
      atPath('deleteIn', path, `nothing can be deleted from a ${kindOf(container)}`),
    );
  }
  const key = path[path.length - 1];
  const writer = new ContainerWriter(container, layout);
  if (layout === 'sequence') writer.splice(key as number, 1, []);
  else writer.remove(key);
  return writer.finish();
}
