// Replays one run of changes: the steps of a timeline, or a journal's record. The states that it
// gives share structure again.
import { ABSENT, isObject, MAX_NESTING, MAX_SIZE } from '@keepsake/core/internal';
import { ImmutableList } from '@keepsake/list';
import { Timeline } from '@keepsake/state';
import {
  stepsOf,
  timelineOf,
  type Change,
  type Collection,
  type Step,
} from '@keepsake/state/internal';
import { checkDepth, damaged, Fault } from '../error';
import { ADD, CHECKPOINT, FROM, KEEP, REMOVE, REPLACE, SPLICE, STEPS } from '../format/tags';
import { type Budget } from '../limits/budget';
import { type KeyCosts } from '../limits/key-costs';
import { meteredChild, type Meter } from '../limits/metered-writer';
import { type Watcher } from '../watcher';
import { type Cursor } from './cursor';
import { Replay, type Ownership } from './replay';

/** What changes need of the decoder that met them. */
interface Host {
  readonly path: unknown[];
  readonly budget: Budget;
  readonly keyCosts: KeyCosts;
  readonly input: { readonly watcher?: Watcher | undefined; readonly recordAllowance?: number };
  /** Runs are numbered as they begin. */
  readonly runs: ChangeDecoder[];
  isReplaying: boolean;
  read(node: unknown): unknown;
  open(node: unknown): Cursor;
}

function isLabel(entry: unknown): entry is string | null {
  return entry === null || typeof entry === 'string';
}

export class ChangeDecoder {
  /** The state at each checkpoint so far. */
  private readonly checkpoints: unknown[] = [];
  /** The changes that have been read, and are still to be applied to `state`. */
  private changes: Change[] = [];

  private readonly meter: Meter = (cost, collection, keys) => {
    const { budget, keyCosts } = this.host;
    budget.spend(cost);
    if (collection && keys) keyCosts.lookUp(collection, keys);
    if (Array.isArray(keys) && isObject(keys[0])) {
      const { comparer, compare } = collection as Collection;
      this.host.input.watcher?.key(keys[0], comparer ?? compare);
    }
  };

  constructor(
    private readonly host: Host,
    private state?: unknown,
    private readonly ownership?: Ownership,
  ) {
    host.runs.push(this);
  }

  readRecord(cursor: Cursor): unknown {
    while (!cursor.isDone) {
      const entry = this.host.open(cursor.take());
      this.readChange(entry.take(), entry);
    }
    return this.replay();
  }

  /** `old` is the timeline that a record edits. Its steps may be kept, or started from. */
  readTimeline(cursor: Cursor, old?: Timeline<unknown>): Timeline<unknown> {
    const { path } = this.host;
    const depth = path.length;
    checkDepth(depth);
    const limit = cursor.take() as number | null;
    if (limit !== null && !Number.isInteger(limit)) throw damaged("a timeline's limit", limit);
    const index = cursor.takeIndex(MAX_SIZE, "a timeline's index");
    const steps = this.readSteps(cursor, old);
    path.length = depth;
    if (index >= steps.size) throw damaged(`an index below ${steps.size}`, index);
    if (steps.size > (limit ?? Infinity)) throw damaged(`a limit of ${steps.size} or more`, limit);
    return timelineOf(steps, index, limit ?? Infinity);
  }

  /** Reads a checkpoint's number and a path, and gives what the state there has at that path. */
  readPlace(cursor: Cursor): unknown {
    const { host, checkpoints } = this;
    checkDepth(host.path.length);
    const checkpoint = cursor.takeIndex(checkpoints.length, "an earlier checkpoint's number");
    this.ownership?.release();
    host.path.push(checkpoint);
    let value = checkpoints[checkpoint];
    while (!cursor.isDone) value = this.childOf(value, host.read(cursor.take()));
    host.path.pop();
    return value;
  }

  private readSteps(cursor: Cursor, old?: Timeline<unknown>): ImmutableList<Step<unknown>> {
    const { host } = this;
    const depth = host.path.length;
    let steps = ImmutableList.empty<Step<unknown>>();
    /** The label of the step being read, or `undefined` if there is no such step. */
    let label: string | null | undefined;
    const endStep = (): void => {
      if (label !== undefined)
        steps = steps.push({ state: this.passCheckpoint(), label: label ?? undefined });
      label = undefined;
    };
    /** Kept runs come in order, so that a short record cannot multiply the steps. */
    let keptUpTo = 0;
    do {
      const node = cursor.take();
      if (isLabel(node)) {
        endStep();
        label = node;
        host.path[depth] = steps.size;
        continue;
      }
      if (label === undefined && !old) throw damaged('a label', node);
      const entry = host.open(node);
      const tag = entry.take();
      if (old && tag === KEEP) {
        endStep();
        const from = entry.takeIndex(old.size, "an old step's number");
        if (from < keptUpTo) throw damaged(`an old step from ${keptUpTo} on`, from);
        keptUpTo = from + entry.takeIndex(old.size - from + 1, 'a count of old steps');
        entry.finish();
        steps = steps.concat(stepsOf(old).slice(from, keptUpTo));
        this.state = steps.last()?.state;
      } else if (label === undefined) {
        throw damaged('a label', node);
      } else if (old && tag === FROM) {
        this.state = old.at(entry.takeIndex(old.size, "an old step's number"));
        entry.finish();
      } else {
        this.readChange(tag, entry);
      }
    } while (!cursor.isDone);
    endStep();
    return steps;
  }

  private readChange(tag: unknown, cursor: Cursor): void {
    if (tag === CHECKPOINT) {
      cursor.finish();
      return void this.passCheckpoint();
    }
    const { host } = this;
    const path: unknown[] = [];
    for (const keys = host.open(cursor.take()); !keys.isDone;) {
      if (path.push(host.read(keys.take())) > MAX_NESTING) checkDepth(MAX_NESTING);
    }
    const change = this.readOperation(tag, path, cursor);
    cursor.finish();
    this.changes.push(change);
  }

  private readOperation(tag: unknown, path: unknown[], cursor: Cursor): Change {
    const { host } = this;
    if (tag === REPLACE) return { op: 'replace', path, after: host.read(cursor.take()) };
    if (tag === STEPS && host.input.recordAllowance !== undefined) {
      const old = path.reduce((value, key) => this.childOf(value, key), this.replay());
      if (!Timeline.is(old)) throw damaged('a timeline at the path of the change', old);
      return { op: 'replace', path, after: new ChangeDecoder(host).readTimeline(cursor, old) };
    }
    if (path.length === 0) throw new Fault('damaged', 'a change has no path');
    if (tag === REMOVE) return { op: 'remove', path };
    if (tag === ADD) {
      const after = host.read(cursor.take());
      const index = cursor.isDone ? undefined : cursor.takeIndex(MAX_SIZE, 'a position');
      return { op: 'add', path, after, index };
    }
    if (tag !== SPLICE) throw damaged('an operation', tag);
    const count = cursor.takeIndex(MAX_SIZE, 'a count');
    const after: unknown[] = [];
    while (!cursor.isDone) after.push(host.read(cursor.take()));
    return { op: 'splice', path, count, after };
  }

  private childOf(container: unknown, key: unknown): unknown {
    const child = meteredChild(container, key, this.meter);
    if (child === ABSENT) throw damaged('a key that the replayed state has', key);
    return child;
  }

  private passCheckpoint(): unknown {
    this.checkpoints.push(this.replay());
    return this.state;
  }

  /** The state with every change so far. */
  private replay(): unknown {
    if (this.changes.length === 0) return this.state;
    this.host.isReplaying = true;
    this.state = new Replay(this.changes, this.meter, this.ownership).run(this.state);
    this.host.isReplaying = false;
    this.changes = [];
    return this.state;
  }
}
