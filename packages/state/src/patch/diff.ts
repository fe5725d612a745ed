import {
  areInterchangeable,
  enter,
  haveSameKeyRule,
  isStackOverflow,
  isValueObject,
  leave,
  MAX_NESTING,
  message,
  type SequenceEdit,
} from '@keepsake/core/internal';
import { isPlainArray } from '../containers/arrays';
import { fieldNames } from '../containers/children';
import {
  isFixed,
  isFrozenKind,
  isLiteral,
  kindOf,
  layoutOf,
  lengthOf,
  type Collection,
  type Fields,
} from '../containers/layout';
import { matchEntries } from './match-entries';
import { placed, type PatchOperation } from './operations';
import { stretchesBetween } from './stretches';

/**
 * The operations that turn `before` into `after`, order included. Whatever the two share is skipped,
 * so between two versions it costs what changed, plus the length of each changed array or object.
 *
 * @example
 * diff(state, setIn(state, ['users', 7, 'name'], 'Ada'))
 * // [{ op: 'replace', path: ['users', 7, 'name'], before: 'Eve', after: 'Ada' }]
 */
export function diff<State>(before: State, after: State): PatchOperation[] {
  try {
    const walk = new Walk(areInterchangeable);
    walk.visit(before, after);
    return walk.operations;
  } catch (cause) {
    // Keys inside keys take several frames a level, so the engine's stack can end before the limit.
    if (!isStackOverflow(cause)) throw cause;
    const problem = `keys are nested too deeply for this engine, within the limit of ${MAX_NESTING} levels`;
    throw new RangeError(message('', 'diff', problem), { cause });
  }
}

export class Walk {
  readonly operations: PatchOperation[] = [];
  protected readonly path: unknown[] = [];

  /**
   * @param canStandFor Whether a key or an item may stand for another, with no operation to say so.
   * @param namesOf Lists an object's fields. Looking for symbols takes most of the time on a small one.
   */
  constructor(
    private readonly canStandFor: (before: unknown, after: unknown) => boolean,
    private readonly namesOf: (object: Fields) => PropertyKey[] = fieldNames,
  ) {}

  visit(before: unknown, after: unknown): void {
    if (Object.is(before, after)) return;
    if (!isEditable(before, after)) {
      // A value object may keep what changed in private fields, so it is always replaced.
      if ((isValueObject(before) && !isFrozenKind(before)) || !areInterchangeable(before, after))
        this.operations.push({ op: 'replace', path: this.path.slice(), before, after });
      return;
    }
    enter('diff');
    try {
      const layout = layoutOf(before);
      if (layout === 'sequence') this.visitSequence(before, after);
      else if (layout !== 'fields' || !this.visitSameFields(before as Fields, after as Fields))
        this.visitKeyed(before, after);
    } finally {
      leave();
    }
  }

  /** Says whether the two have the same fields in the same order, as a record's versions count. */
  private visitSameFields(before: Fields, after: Fields): boolean {
    const names = this.namesOf(before);
    const others = this.namesOf(after);
    const haveSameNames =
      names.length === others.length && names.every((name, i) => name === others[i]);
    if (!haveSameNames && !isFixed(before)) return false;
    for (const name of names) {
      if (Object.is(before[name], after[name])) continue;
      this.path.push(name);
      this.visit(before[name], after[name]);
      this.path.pop();
    }
    return true;
  }

  private visitKeyed(before: unknown, after: unknown): void {
    const { operations, path } = this;
    const { removed, kept, added } = matchEntries(before, after, this.canStandFor);
    for (const { key, value, index } of removed) {
      operations.push(placed({ op: 'remove', path: [...path, key], before: value }, index));
    }
    for (let i = 0; i < kept.length; i++) {
      path.push(kept[i][0]);
      this.visit(kept[i][1], kept[i][2]);
      path.pop();
    }
    for (const { key, value, index } of added) {
      operations.push(placed({ op: 'add', path: [...path, key], after: value }, index));
    }
  }

  private visitSequence(before: unknown, after: unknown): void {
    for (const stretch of stretchesBetween(before, after)) {
      const { index, removed, inserted } = stretch;
      if (!stretch.isPaired) {
        this.splice(stretch);
        continue;
      }
      for (let i = 0; i < removed.length; i++) {
        this.path.push(index + i);
        this.visit(removed[i], inserted[i]);
        this.path.pop();
      }
    }
  }

  /** Leaves out the items at either end that are merely copies. */
  private splice({ index, removed, inserted }: SequenceEdit<unknown>): void {
    const shorter = Math.min(removed.length, inserted.length);
    let start = 0;
    let end = 0;
    while (start < shorter && this.canStandFor(removed[start], inserted[start])) start++;
    while (start + end < shorter && this.canStandFor(removed.at(-1 - end), inserted.at(-1 - end)))
      end++;
    const before = removed.slice(start, removed.length - end);
    const after = inserted.slice(start, inserted.length - end);
    if (before.length + after.length > 0) {
      this.operations.push({ op: 'splice', path: [...this.path, index + start], before, after });
    }
  }
}

/** Whether writes to the children of `before` can turn it into `after`. */
export function isEditable(before: unknown, after: unknown): boolean {
  return (
    (isLiteral(before) && isLiteral(after)) ||
    (haveSameShape(before, after) && !isFrozenKind(before))
  );
}

/** Whether the two are containers of one kind, with one notion of key and, if that is fixed, one shape. */
export function haveSameShape(before: unknown, after: unknown): boolean {
  const layout = layoutOf(before);
  if (!layout || layout !== layoutOf(after) || kindOf(before) !== kindOf(after)) return false;
  if (Array.isArray(before)) return classOf(before) === classOf(after as unknown[]);
  if (layout === 'sequence') return !isFixed(before) || lengthOf(before) === lengthOf(after);
  if (layout !== 'fields') return haveSameKeyRule(before as Collection, after as Collection);
  if (!isFixed(before)) return !Object.getPrototypeOf(before) === !Object.getPrototypeOf(after);
  const names = fieldNames(before as Fields);
  return (
    names.length === fieldNames(after as Fields).length &&
    names.every((name) => Object.hasOwn(after as Fields, name))
  );
}

function classOf(array: readonly unknown[]): unknown {
  return isPlainArray(array) || Object.getPrototypeOf(array);
}
