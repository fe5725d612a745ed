import { describe, MAX_NESTING, message, PATH_ROOM, wrongType } from '@keepsake/core/internal';
import { kindOf } from '../containers/layout';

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
