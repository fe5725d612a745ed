// The differences between two versions of one container, without looking inside its children.
import { type PatchOperation } from '@keepsake/state';
import { Walk, type Fields } from '@keepsake/state/internal';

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
  const walk = new LevelWalk(Object.is, namesOf);
  walk.visit(before, after);
  return walk.operations;
}

class LevelWalk extends Walk {
  override visit(before: unknown, after: unknown): void {
    if (this.path.length === 0) super.visit(before, after);
    else if (!Object.is(before, after))
      this.operations.push({ op: 'replace', path: [this.path[0]], before, after });
  }
}
