// Stores a timeline as changes, found by state's diff. Unlike a patch, they must keep the identity
// of objects, or `tags.get(state.user)` would miss once decoded. So the walk takes no copy for its
// original, and looks only into objects that are new. Replay rebuilds each of those at a known
// checkpoint and path, and whatever reaches one again refers to that place.
import { isObject } from '@keepsake/core/internal';
import { type PatchOperation, type Timeline } from '@keepsake/state';
import { isEditable, Walk } from '@keepsake/state/internal';
import { ADD, CHECKPOINT, REMOVE, REPLACE, SPLICE, TIMELINE, type Json } from '../format/tags';
import { type Writer } from './encoder';

/** Where a reader finds an object that replay rebuilds. */
export interface Replayed {
  readonly timeline: TimelineWriter;
  readonly checkpoint: number;
  readonly keys: readonly unknown[];
}

export class TimelineWriter extends Walk {
  private readonly node: Json[] = [TIMELINE];
  /** The length of the writer's path at one of this timeline's states. */
  private readonly depth: number;
  /** The number of the next checkpoint. */
  private checkpoint = 0;

  constructor(
    private readonly writer: Writer,
    readonly number: number,
  ) {
    super(Object.is);
    this.depth = writer.path.length + 1;
  }

  write(timeline: Timeline<unknown>): Json {
    const { node, writer, depth } = this;
    writer.countItems(timeline.size);
    node.push(timeline.limit === Infinity ? null : timeline.limit, timeline.index);
    for (let step = 0; step < timeline.size; step++) {
      writer.path[depth - 1] = step;
      node.push(timeline.labelAt(step) ?? null);
      const after = timeline.at(step);
      if (step % writer.plan.wholeEvery > 0) this.visit(timeline.at(step - 1), after);
      else this.writeChange({ op: 'replace', path: [], before: undefined, after });
      this.checkpoint++;
    }
    writer.path.length = depth - 1;
    return node;
  }

  /** Makes sure that a reader has passed `checkpoint` before it reads the change being written. */
  reach(checkpoint: number): void {
    if (checkpoint < this.checkpoint) return;
    this.node.push([CHECKPOINT]);
    this.checkpoint++;
  }

  override visit(before: unknown, after: unknown): void {
    if (Object.is(before, after)) return;
    this.flush();
    const { writer, node, path } = this;
    if (!this.canRebuild(before, after)) {
      return this.writeChange({ op: 'replace', path, before, after });
    }
    writer.path.length = this.depth;
    for (const key of path) writer.path.push(key);
    writer.inspect(after);
    writer.met.set(after, 'open');
    const start = node.length;
    super.visit(before, after);
    this.flush();
    const place = { timeline: this, checkpoint: this.checkpoint, keys: path.slice() };
    writer.met.set(after, node.length > start ? place : 'copy');
  }

  private canRebuild(before: unknown, after: unknown): after is object {
    const { writer } = this;
    return (
      isObject(before) &&
      isObject(after) &&
      !writer.met.has(after) &&
      !writer.plan.pinned.has(after) &&
      (writer.typeNameOf(before) ?? writer.typeNameOf(after)) === undefined &&
      isEditable(before, after)
    );
  }

  /** Writes the operations found so far, so that objects are met in the order a reader meets them. */
  private flush(): void {
    for (const operation of this.operations.splice(0)) this.writeChange(operation);
  }

  private writeChange(operation: PatchOperation): void {
    const { writer } = this;
    const { path } = writer;
    path.length = this.depth;
    const keys: Json[] = [];
    for (const key of operation.path) {
      path.push(key);
      keys.push(writer.write(key));
    }
    writer.countItems(operation.op === 'splice' ? operation.after.length + 1 : 1);
    let change: Json[];
    if (operation.op === 'splice') {
      change = [SPLICE, keys, operation.before.length];
      for (const item of operation.after) {
        change.push(writer.write(item));
        (path[path.length - 1] as number)++;
      }
    } else if (operation.op === 'remove') {
      change = [REMOVE, keys];
    } else {
      change = [operation.op === 'add' ? ADD : REPLACE, keys, writer.write(operation.after)];
      if (operation.op === 'add' && operation.index !== undefined) change.push(operation.index);
    }
    this.node.push(change);
  }
}
