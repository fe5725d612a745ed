import { structuralComparer } from '@keepsake/core';
import { ABSENT, describe, isIndex, isObject, message } from '@keepsake/core/internal';
import { isFieldName } from '../containers/children';
import { Editor } from '../containers/writer';
import {
  isFixed,
  keepsInsertionOrder,
  layoutOf,
  lengthOf,
  type Collection,
} from '../containers/layout';
import type { Meter } from './meter';
import { checkPatch, showOperation, type Patch, type PatchOperation } from './operations';
import { badParent, type Keys } from '../paths/errors';

/** An operation that may leave out its old values. A splice then gives their `count`. */
export interface Change {
  readonly op: PatchOperation['op'];
  readonly path: readonly unknown[];
  readonly before?: unknown;
  readonly after?: unknown;
  readonly index?: number | undefined;
  readonly count?: number;
}

/**
 * `state` with every operation of `patch` applied. It shares all that the patch leaves alone.
 *
 * @throws TypeError for a malformed patch, and Error if an old value in the patch differs from the
 * state's under `structuralComparer`. Nothing is changed in either case.
 */
export function applyPatch<State>(state: State, patch: Patch): State {
  checkPatch('applyPatch', patch);
  const application = new Application(patch);
  try {
    return application.run(state) as State;
  } catch (error) {
    // A key that a collection refuses, such as one that has no place in its order.
    throw error instanceof TypeError ? application.mismatch(error.message, error) : error;
  }
}

/** Applies well-formed changes that have no old values, and reports the work to `meter`. */
export function replay(state: unknown, changes: readonly Change[], meter: Meter): unknown {
  return new Application(changes, meter).run(state);
}

class Application {
  /** The change being applied. */
  private position = 0;

  constructor(
    private readonly changes: readonly Change[],
    private readonly meter?: Meter,
  ) {}

  run(state: unknown): unknown {
    while (this.position < this.changes.length) {
      const change = this.changes[this.position];
      if (change.path.length > 0) {
        state = this.editWithin(state, 0);
      } else {
        this.expect(change, state);
        state = change.after;
        this.position++;
      }
    }
    return state;
  }

  /**
   * Applies the next change, whose first `depth` keys lead to `container`, and those that follow it
   * into the same container. So a run of changes copies an array or an object only once.
   */
  private editWithin(container: unknown, depth: number): unknown {
    const { path } = this.changes[this.position];
    const layout = layoutOf(container);
    if (!layout) throw this.mismatch(badParent(path, depth, container, container === ABSENT));
    const editor = new Editor(container, layout, this.meter);
    do {
      const change = this.changes[this.position];
      if (change.path.length === depth + 1) {
        this.editHere(editor, change, change.path[depth]);
        this.position++;
      } else {
        if (layout === 'set') throw this.mismatch('the members of a set cannot be written');
        const key = this.storedKey(editor, change.path[depth], undefined);
        editor.replace(key, this.editWithin(editor.get(key), depth + 1));
      }
    } while (leadsInside(this.changes[this.position], path, depth));
    return editor.finish();
  }

  private editHere(editor: Editor, change: Change, key: unknown): void {
    const { op } = change;
    const { layout, original } = editor;
    const suits =
      op === 'replace'
        ? layout !== 'set'
        : !isFixed(original) && (op === 'splice') === (layout === 'sequence');
    if (!suits) throw this.mismatch(`it cannot be applied to ${describe(original)}`);
    if (op === 'splice') return this.splice(editor, change, key as number);
    if (op === 'add') {
      if (layout === 'fields' && !isFieldName(key))
        throw this.mismatch('the key is no property name');
      if (layout === 'set' && !this.meter && !structuralComparer.equals(key, change.after))
        throw this.mismatch("a set's new member must be both the key and the value");
      if (editor.get(key) !== ABSENT) throw this.mismatch('the key is present already');
      return editor.add(key, change.after, change.index);
    }
    const stored = this.storedKey(editor, key, change);
    const old = editor.get(stored);
    if (old === ABSENT) throw this.mismatch('the key is absent');
    this.expect(change, old);
    if (op === 'remove') editor.remove(stored);
    else editor.replace(stored, change.after);
  }

  private splice(editor: Editor, change: Change, start: number): void {
    const length = lengthOf(editor.contents);
    const count = 'before' in change ? (change.before as unknown[]).length : change.count!;
    if (!isIndex(start, length - count + 1)) {
      throw this.mismatch(`${count} items at that index are out of range for ${length} items`);
    }
    this.expect(change, editor.splice(start, count, change.after as unknown[]));
  }

  /**
   * A key that goes by identity is another object once a patch has been stored and read back. This
   * finds its twin by structure, in O(n): one with the expected value, where the change has one.
   */
  private storedKey(
    { contents, layout }: Editor,
    key: unknown,
    change: Change | undefined,
  ): unknown {
    const collection = contents as Collection;
    // A replay is read together with its state, so its keys are the very objects that are stored.
    if (
      this.meter ||
      !isObject(key) ||
      (layout !== 'map' && layout !== 'set') ||
      collection.has(key)
    )
      return key;
    const valueOf = (twin: unknown): unknown => (layout === 'set' ? twin : collection.get(twin));
    const twins = Array.from(collection.keys()).filter(
      (stored) =>
        structuralComparer.equals(stored, key) &&
        (!change || structuralComparer.equals(valueOf(stored), change.before)),
    );
    const isInterchangeable = (twin: unknown): boolean =>
      !keepsInsertionOrder(collection) &&
      structuralComparer.equals(valueOf(twin), valueOf(twins[0]));
    if (twins.slice(1).every(isInterchangeable)) return twins[0] ?? key;
    throw this.mismatch(`${twins.length} keys look like ${describe(key)}, and none is that object`);
  }

  private expect(change: Change, found: unknown): void {
    if ('before' in change && !structuralComparer.equals(change.before, found)) {
      throw this.mismatch(`expected ${describe(change.before)}, found ${describe(found)}`);
    }
  }

  mismatch(problem: string, cause?: Error): Error {
    const operation = showOperation(
      this.position,
      this.changes[this.position] ?? this.changes.at(-1),
    );
    return new Error(
      message('', 'applyPatch', `${operation} does not match the state: ${problem}`),
      cause && { cause },
    );
  }
}

/** Whether `change` addresses something inside what the first `depth` keys of `path` lead to. */
function leadsInside(change: Change | undefined, path: Keys, depth: number): boolean {
  if (!change || change.path.length <= depth) return false;
  for (let i = depth - 1; i >= 0; i--) if (!Object.is(change.path[i], path[i])) return false;
  return true;
}
