// The differences between two versions of one container, without looking inside its children.
import { isObject } from '@keepsake/core/internal';
import { type PatchOperation } from '@keepsake/state';
import { Walk, type Fields } from '@keepsake/state/internal';
import { areIdentical } from './shapes';
import { isSmall } from './small';

/**
 * Each path is one key. A `replace` may be a child that is merely edited, which the caller finds out.
 * No copy is taken for its original, since storage must keep the identity of objects.
 *
 * @param namesOf Lists the fields of either version.
 */
export function levelOperations(
  before: object,
  after: object,
  namesOf: (object: Fields) => string[],
): PatchOperation[] {
  if (Array.isArray(before) && Array.isArray(after) && areIdentical(before, after)) return [];
  const walk = new LevelWalk(Object.is, namesOf);
  walk.visit(before, after);
  return walk.operations;
}

export interface FieldChange {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

/**
 * The changed fields of a row: an object that keeps its names, and whose new values are primitives or
 * small arrays. Gives `undefined` for any other object.
 */
export function rowChanges(
  before: Fields,
  after: Fields,
  oldNames: readonly string[],
  names: readonly string[],
): FieldChange[] | undefined {
  if (!areIdentical(oldNames, names)) return undefined;
  const changes: FieldChange[] = [];
  for (const name of names) {
    const old = before[name];
    const value = after[name];
    if (Object.is(old, value)) continue;
    if (isObject(value) && !(Array.isArray(value) && isSmall(value))) return undefined;
    changes.push({ name, before: old, after: value });
  }
  return changes;
}

class LevelWalk extends Walk {
  override visit(before: unknown, after: unknown): void {
    if (this.path.length === 0) super.visit(before, after);
    else if (!Object.is(before, after))
      this.operations.push({ op: 'replace', path: [this.path[0]], before, after });
  }
}
