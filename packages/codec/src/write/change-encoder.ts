// Writes states as the changes that lead to them: the steps of a timeline, or a journal's record.
//
// Unlike a patch, the changes must keep the identity of objects, or `tags.get(state.user)` would miss
// once decoded. So only objects that are new are looked into. Replay rebuilds each of those at a known
// checkpoint and path, and whatever reaches one again refers to that place.
import { isObject } from '@keepsake/core/internal';
import { Timeline, type PatchOperation } from '@keepsake/state';
import {
  isEditable,
  isFixed,
  isFlat,
  isLiteral,
  kindOf,
  layoutOf,
  lengthOf,
  type Collection,
  type Fields,
  type Layout,
} from '@keepsake/state/internal';
import {
  ADD,
  CHECKPOINT,
  FROM,
  KEEP,
  REMOVE,
  REPLACE,
  SPLICE,
  STEPS,
  TIMELINE,
  type Json,
} from '../format/tags';
import { ENTRY_COST } from '../limits/metered-writer';
import { PER_ITEM, type Passing } from '../limits/replay-bound';
import { levelOperations, rowChanges } from './level';
import { addsMost, isMostlyNew, type Version } from './mostly-new';
import { finish, NO_WORK, type Output, type Work } from './output';
import { type Host } from './plan';
import { isSmall } from './small';
import { stepEdits } from './step-edits';

/** A smaller container is cheap to copy at each change, and not worth remembering as owned. */
const MIN_OWNED = 64;

/** Each pass over a container of so many children is worth a pause of its own. */
const MIN_LONG = 4096;

/** One run of changes, with checkpoints of its own. */
export class ChangeEncoder {
  readonly number: number;
  /** Whether a value refers to an object that these changes rebuild. */
  isReferredTo = false;
  /** The keys from the state to the value being visited. */
  private readonly keys: unknown[] = [];
  /** The length of the encoder's path at one of this run's states. */
  private readonly depth: number;
  /** The number of the next checkpoint. */
  private checkpoint = 0;
  /** Whether an object has been rebuilt since the last checkpoint. */
  private hasNewPlaces = false;
  /** What the containers that are being visited can cost the changes inside them. */
  private passing: Passing = { plainLevels: 0, copyCost: 0, flatCost: 0 };
  private changeCount = 0;

  constructor(
    private readonly host: Host,
    private readonly output: Output,
    /** Whether these are a record's own changes, whose earlier states nobody keeps. */
    private readonly isRecord = false,
  ) {
    this.number = host.runCount++;
    this.depth = isRecord ? 0 : host.path.length + 1;
  }

  *writeRecord(before: unknown, after: unknown): Work {
    this.output.open([]);
    if (!Object.is(before, after)) yield* this.visit(before, after);
    this.output.close();
  }

  *writeTimeline(timeline: Timeline<unknown>): Work {
    const { host, output } = this;
    host.countItems(timeline.size);
    output.open([TIMELINE, limitOf(timeline), timeline.index]);
    for (let step = 0; step < timeline.size; step++) {
      this.beginStep(timeline, step);
      const after = timeline.at(step);
      if (step % host.plan.wholeEvery === 0) yield* this.replace(undefined, after);
      else if (!Object.is(timeline.at(step - 1), after))
        yield* this.visit(timeline.at(step - 1), after);
      this.passCheckpoint();
      if (host.shouldPause()) yield;
    }
    output.close();
    shorten(host.path, this.depth - 1);
  }

  /** Makes sure that a decoder has passed `checkpoint` before it reads the change being written. */
  reach(checkpoint: number): void {
    this.isReferredTo = true;
    if (checkpoint === this.checkpoint) this.writeCheckpoint();
  }

  /** The steps of `after`, as runs of the steps of `before` and changes from them. */
  private *writeSteps(before: Timeline<unknown>, after: Timeline<unknown>): Work {
    const { host, output } = this;
    let old = 0;
    let next = 0;
    const keepUpTo = (index: number): void => {
      if (index > next) output.add([KEEP, old, index - next]);
      old += index - next;
      next = index;
    };
    for (const { index, removed, inserted } of stepEdits(before, after)) {
      keepUpTo(index);
      // An amended present is nearest to what it was, and a first step has no step before it.
      const startsFromPresent = index === 0 || (removed.length === 1 && old === before.index);
      host.countItems(inserted.length);
      for (const { state } of inserted) {
        this.beginStep(after, next);
        const isFromPresent = startsFromPresent && next === index;
        if (isFromPresent) output.add([FROM, before.index]);
        const base = isFromPresent ? before.present : after.at(next - 1);
        if (!Object.is(base, state)) yield* this.visit(base, state);
        this.passCheckpoint();
        next++;
      }
      old += removed.length;
    }
    keepUpTo(after.size);
  }

  private beginStep(timeline: Timeline<unknown>, step: number): void {
    shorten(this.host.path, this.depth - 1);
    this.host.path.push(step);
    this.output.add(timeline.labelAt(step) ?? null);
  }

  private writeCheckpoint(): void {
    this.output.add([CHECKPOINT]);
    this.passCheckpoint();
    this.host.replayBound.addCost(this.passing.copyCost); // The changes that follow copy afresh.
  }

  private passCheckpoint(): void {
    this.checkpoint++;
    this.hasNewPlaces = false;
    this.host.replayBound.settle();
  }

  /** Writes what turns `before` into `after`, which are not identical. The work that it gives must be done next. */
  private visit(before: unknown, after: unknown): Work {
    if (!isObject(before) || !isObject(after) || !this.isNew(before, after))
      return this.replace(before, after);
    if (isLiteral(before) && isLiteral(after)) return this.visitLiteral(before, after);
    if (isEditable(before, after)) return this.visitContainer(before, after);
    const areTimelines = this.host.plan.record && Timeline.is(before) && Timeline.is(after);
    return areTimelines ? this.visitTimeline(before, after) : this.replace(before, after);
  }

  /** Whether nothing else needs `after` to be written out. */
  private isNew(before: object, after: object): boolean {
    const { host } = this;
    const { pinned, record } = host.plan;
    return (
      !host.met.has(after) &&
      !pinned.has(after) &&
      (host.typeNameOf(before) ?? host.typeNameOf(after)) === undefined &&
      !(record?.isOpaque(before) || record?.isOpaque(after))
    );
  }

  /** Most changes are to the fields of a row, and those are written at once, with no generator. */
  private visitLiteral(before: Fields, after: Fields): Work {
    const { host, keys, changeCount, passing } = this;
    const next = this.inspect(after, 'fields');
    if (next.size >= MIN_OWNED) return this.visitContainer(before, after, next);
    const old = versionOf(before, 'fields');
    const changes = rowChanges(before, after, old.names!, next.names!);
    if (!changes) return this.visitContainer(before, after, next, old);
    host.met.set(after, 'open');
    this.enter(old, next, 'fields', false);
    for (const change of changes) {
      keys.push(change.name);
      const work = this.visit(change.before, change.after);
      if (work !== NO_WORK) finish(work);
      keys.pop();
    }
    this.leave(after, changeCount, passing);
    return NO_WORK;
  }

  /** Makes sure that the container being visited can be stored. */
  private inspect(container: object, layout: Layout): Version {
    this.showPath();
    this.host.inspect(container);
    return versionOf(container, layout);
  }

  /** `inspected` and `listed` are the versions of `after` and `before`, if the caller has them. */
  private *visitContainer(
    before: object,
    after: object,
    inspected?: Version,
    listed?: Version,
  ): Work {
    const { host, keys } = this;
    const layout = layoutOf(after)!;
    // Listing the fields of a large object takes as long as writing thousands of rows.
    const next = inspected ?? this.inspect(after, layout);
    const isLong = next.size >= MIN_LONG;
    if (isLong) yield;
    const old = listed ?? versionOf(before, layout);
    if (isLong) yield;
    const operations = this.operationsBetween(old, next, layout);
    if (isLong) yield;
    if (!operations) return yield* this.replace(before, after);

    host.met.set(after, 'open');
    const { changeCount, passing } = this;
    const canBeOwned = this.isRecord && next.size >= MIN_OWNED && kindOf(after) === undefined;
    const isOwned = canBeOwned && host.plan.record!.owned.has(before);
    this.enter(old, next, layout, isOwned);
    let length = old.size;
    for (const operation of operations) {
      const [key] = operation.path;
      if (isObject(key)) this.noteKey(operation.op === 'add' ? after : before, key);
      keys.push(key);
      let moved = 0;
      if (operation.op === 'splice' && isFlat(after, layout)) {
        length += operation.after.length - operation.before.length;
        moved = length - (key as number) - operation.after.length;
      }
      const work =
        operation.op === 'replace'
          ? this.visit(operation.before, operation.after)
          : this.writeChange(operation, moved);
      if (work !== NO_WORK) yield* work;
      keys.pop();
      if (host.shouldPause()) yield;
    }
    if (this.leave(after, changeCount, passing) && canBeOwned) host.plan.record!.owned.add(after);
  }

  /** Ends the visit to a container, given what was so before it. Says whether it had any changes. */
  private leave(container: object, changeCount: number, passing: Passing): boolean {
    const { host } = this;
    this.passing = passing;
    host.plan.record?.owned.delete(container); // It may be an old version that has come back.
    const hasChanged = this.changeCount > changeCount;
    if (hasChanged) this.notePlace(container);
    else host.met.set(container, 'copy');
    return hasChanged;
  }

  /** Adds a container to those that the changes pass through. */
  private enter(old: Version, next: Version, layout: Layout, isOwned: boolean): void {
    let { plainLevels, copyCost, flatCost } = this.passing;
    const mostItems = old.size + next.size;
    if (kindOf(next.container) === undefined) {
      const perItem = isOwned ? 0 : layout === 'fields' ? ENTRY_COST : 1;
      this.host.replayBound.addCost(perItem * old.size);
      copyCost += perItem * mostItems;
      plainLevels++;
    } else if (isFlat(next.container, layout)) {
      flatCost += PER_ITEM * mostItems;
    }
    this.passing = { plainLevels, copyCost, flatCost };
  }

  /** `undefined` if the container is better, or can only be, written whole. */
  private operationsBetween(
    old: Version,
    next: Version,
    layout: Layout,
  ): PatchOperation[] | undefined {
    const { replacesMostlyNew } = this.host.plan;
    if (replacesMostlyNew && isMostlyNew(old, next, layout)) return undefined;
    // No change can move the fields of a record. Version 1 has always left them in their old order.
    const keepsOrder = this.host.formatVersion > 1 && isFixed(next.container);
    if (keepsOrder && next.names?.some((name, i) => name !== old.names![i])) return undefined;
    const operations = levelOperations(old.container, next.container, (object) =>
      object === old.container ? old.names! : next.names!,
    );
    return replacesMostlyNew && addsMost(operations, next) ? undefined : operations;
  }

  private *visitTimeline(before: Timeline<unknown>, after: Timeline<unknown>): Work {
    const { host, output } = this;
    host.met.set(after, 'open');
    const path = this.writePath();
    // To find the old timeline, a reader replays the changes so far and follows the path.
    host.replayBound.addPath(this.keys, this.passing);
    host.replayBound.addCost(this.passing.copyCost);
    this.openChange([STEPS, path, limitOf(after), after.index]);
    yield* new ChangeEncoder(host, output).writeSteps(before, after);
    output.close();
    this.notePlace(after);
  }

  private noteKey(collection: object, key: object): void {
    const { watcher, record } = this.host.plan;
    const { comparer, compare } = collection as Collection;
    watcher?.key(key, comparer ?? compare);
    record?.checkKey(collection, key);
  }

  private notePlace(rebuilt: object): void {
    const { checkpoint, passing } = this;
    this.host.met.set(rebuilt, { run: this, checkpoint, keys: this.keys.slice(), passing });
    this.hasNewPlaces = true;
  }

  private replace(before: unknown, after: unknown): Work {
    return this.writeChange({ op: 'replace', path: this.keys, before, after }, 0);
  }

  /** Writes `operation` at the path being visited. `moved` is the number of items that a splice shifts. */
  private writeChange(operation: PatchOperation, moved: number): Work {
    const { host, output } = this;
    if (this.isRecord && operation.op !== 'add') host.plan.record!.drop(operation.before);
    const path = this.writePath();
    host.replayBound.addOperation(operation, moved);
    if (operation.op === 'remove') {
      output.add([REMOVE, path]);
      return NO_WORK;
    }

    const isSplice = operation.op === 'splice';
    const values = isSplice ? operation.after : [operation.after];
    const head: Json[] = isSplice
      ? [SPLICE, path, operation.before.length]
      : [operation.op === 'add' ? ADD : REPLACE, path];
    const position = operation.op === 'add' ? operation.index : undefined;
    host.countItems(values.length);
    const areSmall = isSmall(values);
    // Version 1 has a checkpoint only where one is needed, which shows once the values are written.
    if (areSmall || (host.formatVersion === 1 && this.hasNewPlaces)) {
      for (const value of values) {
        head.push(areSmall ? host.writeSmall(value) : host.write(value));
        if (isSplice) (host.path[host.path.length - 1] as number)++;
      }
      if (position !== undefined) head.push(position);
      output.add(head);
      return NO_WORK;
    }
    return this.streamChange(head, values, isSplice, position);
  }

  private *streamChange(
    head: Json[],
    values: readonly unknown[],
    isSplice: boolean,
    position: number | undefined,
  ): Work {
    const { host, output } = this;
    this.openChange(head);
    for (const value of values) {
      if (isSmall(value)) output.add(host.writeSmall(value));
      else yield* host.stream(value, output);
      if (isSplice) (host.path[host.path.length - 1] as number)++;
      if (host.shouldPause()) yield;
    }
    if (position !== undefined) output.add(position);
    output.close();
  }

  /** Once a change has begun to go out, no checkpoint can be put before it. So one is put now, in case. */
  private openChange(head: Json[]): void {
    if (this.hasNewPlaces) this.writeCheckpoint();
    this.output.open(head);
  }

  /** Begins a change, and gives its path. */
  private writePath(): Json[] {
    const { host, keys } = this;
    this.changeCount++;
    host.changeCount++;
    host.countItems(1);
    host.replayBound.addPath(keys, this.passing);
    host.replayBound.addValues(keys.length + 2);
    shorten(host.path, this.depth);
    return keys.map((key) => {
      host.path.push(key);
      return host.write(key);
    });
  }

  /** Makes the encoder's path that of the value being visited, for errors and the limit on nesting. */
  private showPath(): void {
    const { path } = this.host;
    shorten(path, this.depth);
    for (const key of this.keys) path.push(key);
  }
}

/** Setting an array's length is a call into the engine, and gives up the array's room. */
function shorten(path: unknown[], length: number): void {
  while (path.length > length) path.pop();
}

function limitOf({ limit }: Timeline<unknown>): number | null {
  return limit === Infinity ? null : limit;
}

/** `inspect` refuses symbol keys, so the names are all the fields. */
function versionOf(container: object, layout: Layout): Version {
  const names = layout === 'fields' ? Object.keys(container) : undefined;
  return { container, names, size: names ? names.length : lengthOf(container) };
}
