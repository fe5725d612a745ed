import {
  describe,
  MAX_NESTING,
  message,
  OPTIONAL_FIELD_ADVICE,
  PATH_ROOM,
  wrongType,
} from '@keepsake/core/internal';
import { isFieldName } from '../containers/children';
import { isFixed, kindOf, lengthOf, type Layout } from '../containers/layout';

export type Keys = readonly unknown[];

export function showPath(path: Keys): string {
  return describe(Array.from(path), PATH_ROOM);
}

export function checkPath(method: string, path: unknown, name = 'path'): void {
  if (!Array.isArray(path) && kindOf(path) !== 'Tuple') {
    throw wrongType('', method, name, 'an array of keys', path);
  }
  if ((path as Keys).length > MAX_NESTING) {
    throw new RangeError(
      message('', method, `${name} exceeds the nesting limit of ${MAX_NESTING} levels`),
    );
  }
}

/** Says that the first `depth` keys of `path` lead to nothing that has children. */
export function badParent(path: Keys, depth: number, found: unknown, isMissing: boolean): string {
  const parent = depth === 0 ? 'the state' : `the parent ${showPath(path.slice(0, depth))}`;
  return `${parent} is ${isMissing ? 'missing' : `${describe(found)}, which has no children`}`;
}

/** Refuses a key that `container` lacks and cannot gain. */
export function checkNewKey(
  method: string,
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
  } else if (isFixed(container))
    problem = `the record has no field ${describe(key)}. ${OPTIONAL_FIELD_ADVICE}`;
  else if (isFieldName(key)) return;
  else problem = `a property name must be a string, a number or a symbol, got ${describe(key)}`;
  throw new TypeError(atPath(method, path, problem));
}

export function atPath(method: string, path: Keys, problem: string): string {
  return message('', method, `at path ${showPath(path)}: ${problem}`);
}
