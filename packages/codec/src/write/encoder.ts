import { describe, isObject } from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
import { type Fields } from '@keepsake/state/internal';
import { checkDepth, Fault } from '../error';
import { firstHole, strayKey, tagFor, unknownClass } from '../format/classify';
import { isUsersName, nameOfComparer } from '../format/comparer-names';
import { ARRAY, comparerOf, KINDS, OBJECT, sizeOf } from '../format/kinds';
import {
  BIGINT,
  DATE,
  INSTANCE,
  ITEMS,
  REFERENCE,
  REPLAYED,
  TIMELINE,
  type FormatVersion,
  type Json,
} from '../format/tags';
import { packElements } from '../format/typed-arrays';
import { costOfDigits, FREE_DIGITS } from '../limits/budget';
import { ReplayBound } from '../limits/replay-bound';
import { type Settings } from '../options';
import { ChangeEncoder } from './change-encoder';
import { Met } from './met';
import { finish, TreeOutput, type Output, type Work } from './output';
import { type Host, type Place, type Plan, type Whereabouts } from './plan';
import { absorbKey, Shapes } from './shapes';
import { isSmall } from './small';

const BLANKS: readonly Json[] = /* @__PURE__ */ Array.from(' '.repeat(64));

/**
 * An array with `tag`, and room for up to `count` more to be stored in order. `JSON.stringify` takes
 * twice as long over one from `new Array`, and one that grew by `push` has many times the room.
 */
function newNode(tag: Json, count: number): Json[] {
  const node = BLANKS.slice(0, count + 1);
  node[0] = tag;
  return node;
}

/** A few tenths of a millisecond of work. */
const CHILDREN_BETWEEN_PAUSES = 128;

/** One attempt at turning a value into JSON. */
export class Encoder implements Host {
  /** The keys that lead to the current value, one a level. A throw leaves it at the fault. */
  readonly path: unknown[] = [];
  readonly met = new Met<Whereabouts>();
  /** The instances of users' classes, in the order in which a decoder revives them. */
  readonly instances: object[] = [];
  /** Whether decoding will judge keys or convert long bigints, and so could refuse the output. */
  needsTrial = false;
  readonly replayBound = new ReplayBound();
  readonly formatVersion: FormatVersion;
  runCount = 0;
  changeCount = 0;
  /** Only version 2 has them. */
  private readonly shapes: Shapes | undefined;
  private typeNames: Map<unknown, string> | undefined = undefined;
  private objectCount = 0;
  private itemCount = 0;
  private childCount = 0;

  constructor(
    private readonly settings: Settings,
    readonly plan: Plan,
  ) {
    this.formatVersion = settings.formatVersion;
    this.shapes = settings.formatVersion === 2 ? new Shapes() : undefined;
    for (const [name, type] of settings.types)
      (this.typeNames ??= new Map()).set(type.class.prototype, name);
  }

  /** Writes a value of any size to `output`. */
  *stream(value: unknown, output: Output): Work {
    const large = value as object;
    const isWrittenBefore = (): boolean => (this.met.get(large) ?? 'copy') !== 'copy';
    if (isSmall(value) || isWrittenBefore() || this.typeNameOf(large) !== undefined)
      return output.add(this.writeSmall(value));
    this.noteObject(large);
    if (this.met.has(large)) this.plan.pinned.add(large);
    this.met.set(large, 'open');
    const tag = this.inspect(large);
    if (tag === TIMELINE)
      yield* new ChangeEncoder(this, output).writeTimeline(large as Timeline<unknown>);
    else yield* this.streamContainer(large, tag, output, isSmall);
    this.met.set(large, this.objectCount++);
  }

  /** The node of a value of any size, with no pause. */
  write(value: unknown): Json {
    if (isSmall(value)) return this.writeSmall(value);
    const output = new TreeOutput();
    finish(this.stream(value, output));
    return output.root;
  }

  /** The node of a value that `isSmall`. It has no cycle, so it need not be marked as open. */
  writeSmall(value: unknown): Json {
    if (!isObject(value)) return this.writePrimitive(value);
    this.noteObject(value);
    const whereabouts = this.met.get(value);
    if (typeof whereabouts === 'number') return [REFERENCE, whereabouts];
    if (whereabouts === 'open') throw new Fault('unsupported', 'cannot store a cyclic value');
    if (whereabouts === 'copy') this.plan.pinned.add(value);
    const node = isObject(whereabouts) ? this.writePlace(whereabouts) : this.writeObject(value);
    this.met.set(value, this.objectCount++);
    return node;
  }

  shouldPause(): boolean {
    return ++this.childCount % CHILDREN_BETWEEN_PAUSES === 0;
  }

  typeNameOf(value: object): string | undefined {
    return this.typeNames?.get(Object.getPrototypeOf(value));
  }

  /** The tag of `value`, once it is clear that its own level can be stored with nothing lost. */
  inspect(value: object): string {
    const tag = tagFor(value);
    if (tag === undefined) throw unknownClass(value);
    const kind = tag === OBJECT || tag === ARRAY ? undefined : KINDS.get(tag);
    if (kind || tag === OBJECT || tag === ARRAY || tag === TIMELINE) checkDepth(this.path.length);
    // A list that shares its own halves can be far larger than the memory that it takes.
    if (kind?.shape === 'sequence') this.checkItemCount(sizeOf(value, kind));
    if (tag === ARRAY) this.checkItemCount((value as unknown[]).length);
    const hole = tag === ARRAY ? firstHole(value as unknown[]) : undefined;
    const lost = hole ?? strayKey(value, tag);
    if (lost === undefined) return tag;
    this.path.push(lost);
    const what = typeof lost === 'symbol' ? 'a symbol key' : 'an extra property';
    throw new Fault('unsupported', `cannot store ${hole === undefined ? what : 'an array hole'}`);
  }

  countItems(count: number): void {
    this.checkItemCount((this.itemCount += count));
  }

  private checkItemCount(count: number): void {
    const limit = this.settings.maxWork;
    if (count <= limit) return;
    const problem = `the value exceeds the limit of ${limit} items; raise options.maxWork`;
    throw new Fault('limit', problem);
  }

  private writePrimitive(value: unknown): Json {
    switch (typeof value) {
      case 'number':
        if (Object.is(value, -0)) return ['-0'];
        return Number.isFinite(value) ? value : [String(value)];
      case 'undefined':
        return ['undefined'];
      case 'bigint': {
        const digits = String(value);
        this.needsTrial ||= digits.length > FREE_DIGITS;
        this.replayBound.addCost(costOfDigits(digits.length));
        return [BIGINT, digits];
      }
      case 'function':
      case 'symbol':
        throw new Fault('unsupported', `cannot store ${describe(value)}`);
      default:
        return value as Json;
    }
  }

  private writeObject(value: object): Json {
    const typeName = this.typeNameOf(value);
    if (typeName !== undefined) return this.writeInstance(value, typeName);
    const tag = this.inspect(value);
    if (tag === OBJECT) return this.writeFields(value as Fields);
    if (tag === ARRAY) return this.writeItems(value as unknown[]);
    if (KINDS.has(tag)) {
      const output = new TreeOutput();
      finish(this.streamContainer(value, tag, output, () => true));
      return output.root;
    }
    if (tag !== DATE) return [tag, packElements(value as Uint8Array)];
    const time = (value as Date).getTime();
    return [DATE, Number.isNaN(time) ? null : time];
  }

  // Most of any state is plain objects and arrays, and these two take half the time of the general way.

  private writeFields(object: Fields): Json {
    const names = Object.keys(object);
    const { length } = names;
    this.countItems(length);
    let node: Json[];
    if (this.shapes) {
      node = newNode(this.shapes.tagFor(names), length);
      for (let i = 0; i < length; i++) node[i + 1] = this.writeChild(names[i], object[names[i]]);
    } else {
      node = newNode(OBJECT, 2 * length);
      for (let i = 0; i < length; i++) {
        node[2 * i + 1] = names[i];
        node[2 * i + 2] = this.writeChild(names[i], object[names[i]]);
      }
    }
    this.replayBound.addValues(length);
    return node;
  }

  private writeItems(items: readonly unknown[]): Json {
    const { length } = items;
    this.countItems(length);
    const node = newNode(this.shapes ? ITEMS : ARRAY, length);
    for (let i = 0; i < length; i++) node[i + 1] = this.writeChild(i, items[i]);
    this.replayBound.addValues(length);
    return node;
  }

  private writeChild(key: unknown, child: unknown): Json {
    if (typeof child === 'string' || typeof child === 'boolean') return child;
    if (typeof child === 'number' && child > 0 && child < Infinity) return child;
    this.path.push(key);
    const node = this.writeSmall(child);
    this.path.pop();
    return node;
  }

  /** `isSmallChild` spares a container that is known to be small a second look at its children. */
  private *streamContainer(
    container: object,
    tag: string,
    output: Output,
    isSmallChild: (child: unknown) => boolean,
  ): Work {
    const { path } = this;
    const kind = KINDS.get(tag)!;
    const { shape } = kind;
    const comparer = comparerOf(container, kind);
    const names = shape === 'fields' ? Object.keys(container) : undefined;
    this.countItems(names ? names.length : sizeOf(container, kind));
    output.open(comparer ? [tag, this.writeComparer(comparer)] : [tag]);
    const depth = path.length;
    let index = 0;
    for (const item of names ?? (container as Iterable<unknown>)) {
      const key = shape === 'map' ? (item as unknown[])[0] : item;
      path[depth] = shape === 'sequence' ? index++ : key;
      if (shape !== 'sequence') this.noteKey(key, comparer);
      if (shape === 'sequence' || shape === 'set') {
        if (isSmallChild(key)) output.add(this.writeSmall(key));
        else yield* this.stream(key, output);
      } else {
        const value = names ? (container as Fields)[key as string] : (item as unknown[])[1];
        const keyNode = this.write(key);
        if (isSmallChild(value)) {
          const node = this.writeSmall(value);
          if (!absorbKey(node, keyNode)) output.add(keyNode);
          output.add(node);
        } else {
          output.add(keyNode);
          yield* this.stream(value, output);
        }
      }
      this.replayBound.addValues(1);
      if (this.shouldPause()) yield;
    }
    path.length = depth;
    output.close();
  }

  private writeComparer(comparer: object): string {
    const name = nameOfComparer(comparer, this.settings);
    this.needsTrial ||= isUsersName(name);
    return name;
  }

  private noteObject(value: object): void {
    this.plan.watcher?.object(value);
    // A reader owns only the copies that it made itself, and gets this one afresh.
    this.plan.record?.owned.delete(value);
  }

  private noteKey(key: unknown, comparer: object | undefined): void {
    if (isObject(key)) {
      this.needsTrial ||= comparer !== undefined;
      this.plan.watcher?.key(key, comparer);
    } else if (comparer) this.replayBound.addKey(key);
  }

  private writeInstance(instance: object, name: string): Json {
    checkDepth(this.path.length);
    this.met.set(instance, 'open');
    const stored = this.settings.types.get(name)!.encode(instance);
    this.path.push(name);
    const node = [INSTANCE, name, this.write(stored)];
    this.path.pop();
    this.instances.push(instance);
    return node;
  }

  private writePlace({ run, checkpoint, keys, passing }: Place): Json {
    checkDepth(this.path.length);
    run.reach(checkpoint);
    this.replayBound.addPath(keys, passing);
    this.replayBound.settle();
    const node: Json[] = [REPLAYED, run.number, checkpoint];
    this.path.push(checkpoint);
    for (const key of keys) node.push(this.write(key));
    this.path.pop();
    return node;
  }
}
