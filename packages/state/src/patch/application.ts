import { ABSENT, describe, isIndex, message } from '@keepsake/core/internal';
import { isFieldName } from '../containers/children';
import { ContainerWriter } from '../containers/writer';
import { isFixed, layoutOf, lengthOf, type Layout } from '../containers/layout';
import { showOperation, type PatchOperation } from './operations';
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

/** Makes a run of well-formed changes in order. A subclass says what each must agree with. */
export abstract class Application {
  /** The change being applied. */
  private position = 0;

  constructor(private readonly changes: readonly Change[]) {}

  protected writerFor(container: unknown, layout: Layout): ContainerWriter {
    return new ContainerWriter(container, layout);
  }

  /** The key under which `writer` holds what `key` names. */
  protected storedKey(
    _writer: ContainerWriter,
    key: unknown,
    _change: Change | undefined,
  ): unknown {
    return key;
  }

  /** Is shown what `change` replaces or removes, and may refuse it. */
  protected expectOld?(change: Change, found: unknown): void;

  /** Is shown the member that `change` adds to a set, and may refuse it. */
  protected expectMember?(change: Change, member: unknown): void;

  /** What a `replace` stores in the place of `old`. */
  protected replacement(change: Change, _old: unknown): unknown {
    return change.after;
  }

  run(state: unknown): unknown {
    while (this.position < this.changes.length) {
      const change = this.changes[this.position];
      if (change.path.length > 0) {
        state = this.editWithin(state, 0);
      } else {
        this.expectOld?.(change, state);
        state = this.replacement(change, state);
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
    const writer = this.writerFor(container, layout);
    do {
      const change = this.changes[this.position];
      if (change.path.length === depth + 1) {
        this.editHere(writer, change, change.path[depth]);
        this.position++;
      } else {
        if (layout === 'set') throw this.mismatch('the members of a set cannot be written');
        const key = this.storedKey(writer, change.path[depth], undefined);
        writer.replace(key, this.editWithin(writer.get(key), depth + 1));
      }
    } while (leadsInside(this.changes[this.position], path, depth));
    return writer.finish();
  }

  private editHere(writer: ContainerWriter, change: Change, key: unknown): void {
    const { op } = change;
    const { layout, original } = writer;
    const suits =
      op === 'replace'
        ? layout !== 'set'
        : !isFixed(original) && (op === 'splice') === (layout === 'sequence');
    if (!suits) throw this.mismatch(`it cannot be applied to ${describe(original)}`);
    if (op === 'splice') return this.splice(writer, change, key as number);
    if (op === 'add') {
      if (layout === 'fields' && !isFieldName(key))
        throw this.mismatch('the key is no property name');
      if (layout === 'set') this.expectMember?.(change, key);
      if (writer.get(key) !== ABSENT) throw this.mismatch('the key is present already');
      return writer.add(key, change.after, change.index);
    }
    const stored = this.storedKey(writer, key, change);
    const old = writer.get(stored);
    if (old === ABSENT) throw this.mismatch('the key is absent');
    this.expectOld?.(change, old);
    if (op === 'remove') writer.remove(stored);
    else writer.replace(stored, this.replacement(change, old));
  }

  private splice(writer: ContainerWriter, change: Change, start: number): void {
    const length = lengthOf(writer.contents);
    const count = 'before' in change ? (change.before as unknown[]).length : change.count!;
    if (!isIndex(start, length - count + 1)) {
      throw this.mismatch(`${count} items at that index are out of range for ${length} items`);
    }
    const removed = writer.splice(start, count, change.after as unknown[]);
    this.expectOld?.(change, removed);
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
