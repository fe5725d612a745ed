// Stores a timeline as changes, found by state's diff. Unlike a patch, they must keep the identity
// of objects, or `tags.get(state.user)` would miss once decoded. So the walk takes no copy for its
// original, and looks only into objects that are new. Replay rebuilds each of those at a known
// checkpoint and path, and whatever reaches one again refers to that place.
import { defaultComparer } from '@keepsake/core';
import { isObject } from '@keepsake/core/internal';
import { type PatchOperation, type Timeline } from '@keepsake/state';
import { isEditable, Walk } from '@keepsake/state/internal';
import { ADD, CHECKPOINT, REMOVE, REPLACE, SPLICE, TIMELINE, type Json } from '../format/tags';
import { costOfPassing, type ReplayBound } from '../limits/replay-bound';
import { type Watcher } from '../watcher';

/** What earlier attempts at one value have taught the next. */
export interface Plan {
  /** Objects to write out even where a timeline could rebuild them. An attempt may add to them. */
  readonly pinned: Set<object>;
  /** Of this many steps of a timeline, one is stored whole. */
  wholeEvery: number;
  readonly watcher: Watcher | undefined;
}

/**
 * How a decoder gets an object that was met before: by its number, or from a replayed state. An
 * `open` one is still being written. A `copy` equalled what it replaced, so no step mentions it.
 */
export type Whereabouts = number | Replayed | 'open' | 'copy';

/** What a timeline needs of the encoder that met it. */
interface Host {
  readonly path: unknown[];
  readonly met: Map<object, Whereabouts>;
  readonly plan: Plan;
  readonly replayBound: ReplayBound;
  write(value: unknown): Json;
  inspect(value: object): string;
  typeNameOf(value: object): string | undefined;
  countItems(count: number): void;
}

/** Where a decoder finds an object that replay rebuilds. */
export interface Replayed {
  readonly timeline: TimelineEncoder;
  readonly checkpoint: number;
  readonly keys: readonly unknown[];
}

export class TimelineEncoder extends Walk {
  private readonly node: Json[] = [TIMELINE];
  /** The length of the encoder's path at one of this timeline's states. */
  private readonly depth: number;
  /** The number of the next checkpoint. */
  private checkpoint = 0;
  /** What the containers that are being visited can cost each change inside them. */
  private passing = 0;

  constructor(
    private readonly encoder: Host,
    readonly number: number,
  ) {
    super(Object.is, Object.keys); // `inspect` refuses symbol keys.
    this.depth = encoder.path.length + 1;
  }

  write(timeline: Timeline<unknown>): Json {
    const { node, encoder, depth } = this;
    encoder.countItems(timeline.size);
    node.push(timeline.limit === Infinity ? null : timeline.limit, timeline.index);
    for (let step = 0; step < timeline.size; step++) {
      encoder.path[depth - 1] = step;
      node.push(timeline.labelAt(step) ?? null);
      const after = timeline.at(step);
      if (step % encoder.plan.wholeEvery > 0) this.visit(timeline.at(step - 1), after);
      else this.writeChange({ op: 'replace', path: [], before: undefined, after });
      this.checkpoint++;
    }
    encoder.path.length = depth - 1;
    return node;
  }

  /** Makes sure that a decoder has passed `checkpoint` before it reads the change being written. */
  reach(checkpoint: number): void {
    if (checkpoint < this.checkpoint) return;
    this.node.push([CHECKPOINT]);
    this.checkpoint++;
  }

  override visit(before: unknown, after: unknown): void {
    if (Object.is(before, after)) return;
    this.flush();
    const { encoder, node, path } = this;
    if (!this.canRebuild(before, after)) {
      return this.writeChange({ op: 'replace', path, before, after });
    }
    encoder.path.length = this.depth;
    for (const key of path) encoder.path.push(key);
    encoder.inspect(after);
    encoder.met.set(after, 'open');
    const start = node.length;
    const cost = costOfPassing(before as object) + costOfPassing(after);
    this.passing += cost;
    super.visit(before, after);
    this.flush();
    this.passing -= cost;
    const place = { timeline: this, checkpoint: this.checkpoint, keys: path.slice() };
    encoder.met.set(after, node.length > start ? place : 'copy');
  }

  private canRebuild(before: unknown, after: unknown): after is object {
    const { encoder } = this;
    return (
      isObject(before) &&
      isObject(after) &&
      !encoder.met.has(after) &&
      !encoder.plan.pinned.has(after) &&
      (encoder.typeNameOf(before) ?? encoder.typeNameOf(after)) === undefined &&
      isEditable(before, after)
    );
  }

  /** Writes the operations found so far, so that objects are met in the order a decoder meets them. */
  private flush(): void {
    if (this.operations.length === 0) return;
    for (const operation of this.operations.splice(0)) this.writeChange(operation);
  }

  private writeChange(operation: PatchOperation): void {
    const { encoder } = this;
    const { path } = encoder;
    encoder.replayBound.addChange(operation, this.passing);
    path.length = this.depth;
    const keys: Json[] = [];
    for (const key of operation.path) {
      if (isObject(key)) encoder.plan.watcher?.key(key, defaultComparer);
      path.push(key);
      keys.push(encoder.write(key));
    }
    encoder.countItems(operation.op === 'splice' ? operation.after.length + 1 : 1);
    let change: Json[];
    if (operation.op === 'splice') {
      change = [SPLICE, keys, operation.before.length];
      for (const item of operation.after) {
        change.push(encoder.write(item));
        (path[path.length - 1] as number)++;
      }
    } else if (operation.op === 'remove') {
      change = [REMOVE, keys];
    } else {
      change = [operation.op === 'add' ? ADD : REPLACE, keys, encoder.write(operation.after)];
      if (operation.op === 'add' && operation.index !== undefined) change.push(operation.index);
    }
    this.node.push(change);
  }
}
