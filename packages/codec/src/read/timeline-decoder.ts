import { defaultComparer } from '@keepsake/core';
import { ABSENT, isObject, MAX_NESTING, MAX_SIZE } from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
import { timelineOf, type Change } from '@keepsake/state/internal';
import { type Cursor } from './cursor';
import { checkDepth, damaged, Fault } from '../error';
import { ADD, CHECKPOINT, REMOVE, REPLACE, SPLICE } from '../format/tags';
import { type Budget } from '../limits/budget';
import { type KeyCosts } from '../limits/key-costs';
import { meteredChild, type Meter } from '../limits/metered-writer';
import { type Watcher } from '../watcher';
import { replay } from './replay';

/** What a timeline needs of the decoder that met it. */
interface Host {
  readonly path: unknown[];
  readonly budget: Budget;
  readonly keyCosts: KeyCosts;
  readonly watcher?: Watcher;
  isReplaying: boolean;
  read(node: unknown): unknown;
  open(node: unknown): Cursor;
}

function isLabel(entry: unknown): entry is string | null {
  return entry === null || typeof entry === 'string';
}

/** Rebuilds one timeline by replaying its changes, so that its states share structure again. */
export class TimelineDecoder {
  /** The state at each checkpoint so far. */
  private readonly states: unknown[] = [];
  /** The changes since the last one. */
  private changes: Change[] = [];

  private readonly meter: Meter = (cost, collection, keys) => {
    this.decoder.budget.spend(cost);
    if (collection && keys) this.decoder.keyCosts.lookUp(collection, keys);
  };

  constructor(private readonly decoder: Host) {}

  read(cursor: Cursor): Timeline<unknown> {
    const { path } = this.decoder;
    const depth = path.length;
    checkDepth(depth);
    const limit = cursor.take() as number | null;
    if (limit !== null && !Number.isInteger(limit)) throw damaged("a timeline's limit", limit);
    const index = cursor.takeIndex(MAX_SIZE, "a timeline's index");
    const steps: { state: unknown; label: string | undefined }[] = [];
    let entry = cursor.take();
    if (!isLabel(entry)) throw damaged('a label', entry);
    while (isLabel(entry)) {
      const label = entry ?? undefined;
      path[depth] = steps.length;
      entry = undefined;
      while (!cursor.isDone && !isLabel((entry = cursor.take()))) this.readEntry(entry);
      steps.push({ state: this.passCheckpoint(), label });
    }
    path.length = depth;
    if (index >= steps.length) throw damaged(`an index below ${steps.length}`, index);
    if (steps.length > (limit ?? Infinity))
      throw damaged(`a limit of ${steps.length} or more`, limit);
    return timelineOf(steps, index, limit ?? Infinity);
  }

  /** Reads a checkpoint's number and a path, and gives what the state there has at that path. */
  readReplayed(cursor: Cursor): unknown {
    const { decoder, states } = this;
    checkDepth(decoder.path.length);
    const checkpoint = cursor.takeIndex(states.length, "an earlier checkpoint's number");
    decoder.path.push(checkpoint);
    let value = states[checkpoint];
    while (!cursor.isDone) {
      const key = decoder.read(cursor.take());
      value = meteredChild(value, key, this.meter);
      if (value === ABSENT) throw damaged('a key that the replayed state has', key);
    }
    decoder.path.pop();
    return value;
  }

  private passCheckpoint(): unknown {
    this.decoder.isReplaying = true;
    const state = replay(this.states.at(-1), this.changes, this.meter);
    this.decoder.isReplaying = false;
    this.changes = [];
    this.states.push(state);
    return state;
  }

  private readEntry(entry: unknown): void {
    const { decoder, changes } = this;
    const cursor = decoder.open(entry);
    const op = cursor.take();
    if (op === CHECKPOINT) {
      cursor.finish();
      return void this.passCheckpoint();
    }
    const path: unknown[] = [];
    for (const keys = decoder.open(cursor.take()); !keys.isDone;) {
      if (path.push(decoder.read(keys.take())) > MAX_NESTING) checkDepth(MAX_NESTING);
    }
    for (const key of path) if (isObject(key)) decoder.watcher?.key(key, defaultComparer);
    if (path.length === 0 && op !== REPLACE) throw new Fault('damaged', 'a change has no path');
    if (op === REPLACE) {
      changes.push({ op: 'replace', path, after: decoder.read(cursor.take()) });
    } else if (op === ADD) {
      const after = decoder.read(cursor.take());
      const index = cursor.isDone ? undefined : cursor.takeIndex(MAX_SIZE, 'a position');
      changes.push({ op: 'add', path, after, index });
    } else if (op === REMOVE) {
      changes.push({ op: 'remove', path });
    } else if (op === SPLICE) {
      const count = cursor.takeIndex(MAX_SIZE, 'a count');
      const after: unknown[] = [];
      while (!cursor.isDone) after.push(decoder.read(cursor.take()));
      changes.push({ op: 'splice', path, count, after });
    } else {
      throw damaged('an operation', op);
    }
    cursor.finish();
  }
}
