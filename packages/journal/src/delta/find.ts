import { firstHole, strayKey, tagFor } from '@keepsake/codec/internal';
import { isObject } from '@keepsake/core/internal';
import { Timeline, type PatchOperation } from '@keepsake/state';
import { isEditable, stepsOf, Walk, type Collection } from '@keepsake/state/internal';
import { ADD, PREVIOUS, REMOVE, REPLACE, SPLICE, STEPS } from './format';
import type { Delta, Entry, NewStep, StepEdit } from './format';
import { type IdentityKeys } from './identity-keys';

/** The changes from `before` to `after`. It skips what they share, inside timelines too. */
export function findDelta(before: unknown, after: unknown, keys: IdentityKeys): Delta {
  const walk = new DeltaWalk(keys);
  walk.visit(before, after);
  return walk.operations.map(entryOf);
}

/** Beside a patch's own operations, `op` may be `STEPS`, whose `after` is the rest of its entry. */
class DeltaWalk extends Walk {
  constructor(private readonly keys: IdentityKeys) {
    super(Object.is, Object.keys); // `isStorable` refuses symbol keys.
  }

  override visit(before: unknown, after: unknown): void {
    if (Object.is(before, after)) return;
    if (isObject(before) && isObject(after) && !this.keys.has(before) && !this.keys.has(after)) {
      if (Timeline.is(before) && Timeline.is(after)) return this.visitTimeline(before, after);
      if (isEditable(before, after) && isStorable(after)) return this.visitInside(before, after);
    }
    this.operations.push({ op: 'replace', path: this.path.slice(), before, after });
  }

  private visitInside(before: object, after: object): void {
    const { operations, path } = this;
    const start = operations.length;
    super.visit(before, after);
    const { comparer, compare } = after as Partial<Collection>;
    for (let i = start; i < operations.length; i++) {
      const key = operations[i].path[path.length];
      if (isObject(key)) this.keys.key(key, comparer ?? compare);
    }
  }

  private visitTimeline(before: Timeline<unknown>, after: Timeline<unknown>): void {
    let growth = 0;
    const edits = stepsOf(before)
      .diff(stepsOf(after))
      .map(({ index, removed, inserted }): StepEdit => {
        // An amended step is nearest to what it was. A new first step has no previous one.
        const first = removed.length === 1 ? index - growth : index === 0 ? before.index : PREVIOUS;
        growth += inserted.length - removed.length;
        const steps = inserted.map(({ state, label }, i): NewStep => {
          const base = i === 0 ? first : PREVIOUS;
          const from = base === PREVIOUS ? after.at(index + i - 1) : before.at(base);
          return [label ?? null, base, ...findDelta(from, state, this.keys)];
        });
        return [index, removed.length, ...steps];
      });
    const rest = [after.limit === Infinity ? null : after.limit, after.index, ...edits];
    this.operations.push({ op: STEPS, path: this.path.slice(), after: rest } as never);
  }
}

/** Whether the codec would take this level of `value`. If not, it is given the whole, and says why. */
function isStorable(value: object): boolean {
  const tag = tagFor(value);
  if (tag === undefined || strayKey(value, tag) !== undefined) return false;
  return !Array.isArray(value) || firstHole(value) === undefined;
}

function entryOf(operation: PatchOperation): Entry {
  const { path } = operation;
  switch (operation.op) {
    case 'replace':
      return [REPLACE, path.length, ...path, operation.after];
    case 'add':
      return [ADD, path.length, ...path, operation.after, operation.index ?? null];
    case 'remove':
      return [REMOVE, path.length, ...path];
    case 'splice':
      return [SPLICE, path.length, ...path, operation.before.length, ...operation.after];
    default:
      return [STEPS, path.length, ...path, ...(operation as { after: unknown[] }).after];
  }
}
