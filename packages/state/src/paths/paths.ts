import { ABSENT, checkFunction, describe, message } from '@keepsake/core/internal';
import {
  childOf,
  define,
  isFieldName,
  isFlat,
  refreeze,
  thaw,
  withEntry,
} from '../containers/children';
import { ContainerWriter } from '../containers/writer';
import {
  isFixed,
  kindOf,
  layoutOf,
  lengthOf,
  type Collection,
  type Layout,
} from '../containers/layout';
import { badParent, checkPath, showPath, type Keys } from './errors';
import type { CheckedPath, OldValueAt, ReadValueAt, ValueAt } from './types';

/**
 * The value at `path`, or `undefined` if any step of it is absent.
 *
 * @example
 * getIn(state, ['users', 7, 'name'])
 */
export function getIn<State, const Path extends readonly unknown[]>(
  state: State,
  path: CheckedPath<State, Path, 'read'>,
): ReadValueAt<State, Path> {
  checkPath('getIn', path);
  let value: unknown = state;
  for (const key of path as Keys) value = childOf(value, layoutOf(value), key);
  return (value === ABSENT ? undefined : value) as ReadValueAt<State, Path>;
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

function checkNewKey(
  method: Method,
  container: unknown,
  layout: Layout,
  path: Keys,
  key: unknown,
): void {
  let problem: string;
  if (layout === 'map') return;
  if (layout === 'set') problem = 'the members of a set cannot be written; add or delete them';
  else if (layout === 'sequence') {
    if (typeof key === 'number') {
      throw new RangeError(
        atPath(method, path, `index ${key} is out of range for ${lengthOf(container)} items`),
      );
    }
    problem = `an index must be a number, got ${describe(key)}`;
  } else if (isFixed(container)) problem = `the record has no field ${describe(key)}`;
  else if (isFieldName(key)) return;
  else problem = `a property name must be a string, a number or a symbol, got ${describe(key)}`;
  throw new TypeError(atPath(method, path, problem));
}

function atPath(method: Method, path: Keys, problem: string): string {
  return message('', method, `at path ${showPath(path)}: ${problem}`);
}
