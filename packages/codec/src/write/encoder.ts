import { describe, isObject } from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
import { ReplayBound } from '../limits/replay-bound';
import { FREE_DIGITS } from '../limits/budget';
import { firstHole, strayKey, tagFor, unknownClass } from '../format/classify';
import { isUsersName, nameOfComparer } from '../format/comparer-names';
import { checkDepth, Fault } from '../error';
import { BIGINT, DATE, INSTANCE, REFERENCE, REPLAYED, TIMELINE, type Json } from '../format/tags';
import {
  ARRAY,
  comparerOf,
  contentsOf,
  hasEntries,
  KINDS,
  OBJECT,
  sizeOf,
  type Kind,
} from '../format/kinds';
import { type Runs } from './runs';
import { type Settings } from '../options';
import { TimelineEncoder, type Plan, type Replayed, type Whereabouts } from './timeline-encoder';
import { packElements } from '../format/typed-arrays';

const BLANKS: readonly Json[] = /* @__PURE__ */ Array.from(' '.repeat(64));

/**
 * An array with `tag`, and room for up to `count` more to be stored in order. `JSON.stringify` takes
 * twice as long over one from `new Array`, and one that grew by `push` has many times the room.
 */
function newNode(tag: string, count: number): Json[] {
  const node = BLANKS.slice(0, count + 1);
  node[0] = tag;
  return node;
}

/** One attempt at turning a value into JSON. */
export class Encoder {
  /** The keys that lead to the current value, one a level. A throw leaves it at the fault. */
  readonly path: unknown[] = [];
  readonly met = new Map<object, Whereabouts>();
  /** The instances of users' classes, in the order in which a decoder revives them. */
  readonly instances: object[] = [];
  /** Whether decoding will spend from its budget or judge keys, and so could refuse the output. */
  needsTrial = false;
  readonly replayBound = new ReplayBound();
  private typeNames: Map<unknown, string> | undefined = undefined;
  private objectCount = 0;
  private timelineCount = 0;
  private itemCount = 0;

  constructor(
    private readonly settings: Settings,
    readonly plan: Plan,
    /** Given if the output is to be text. */
    readonly runs: Runs | undefined,
  ) {
    for (const [name, type] of settings.types)
      (this.typeNames ??= new Map()).set(type.class.prototype, name);
  }

  write(value: unknown): Json {
    if (!isObject(value)) return this.writePrimitive(value);
    this.plan.watcher?.object(value);
    const whereabouts = this.met.get(value);
    if (typeof whereabouts === 'number') return [REFERENCE, whereabouts];
    if (whereabouts === 'open') throw new Fault('unsupported', 'cannot store a cyclic value');
    if (whereabouts === 'copy') this.plan.pinned.add(value);
    this.met.set(value, 'open');
    const node = isObject(whereabouts) ? this.writeReplayed(whereabouts) : this.writeObject(value);
    this.met.set(value, this.objectCount++);
    return node;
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
    if (tag === OBJECT) return this.writeFields(value as Record<string, unknown>);
    if (tag === ARRAY && (value as unknown[]).length < BLANKS.length)
      return this.writeItems(value as unknown[]);
    const kind = KINDS.get(tag);
    if (kind) return this.writeContainer(value, tag, kind);
    if (tag === TIMELINE)
      return new TimelineEncoder(this, this.timelineCount++).write(value as Timeline<unknown>);
    if (tag !== DATE) return [tag, packElements(value as Uint8Array)];
    const time = (value as Date).getTime();
    return [DATE, Number.isNaN(time) ? null : time];
  }

  // Most of any state is plain objects and arrays, and these two take half the time of the general way.

  private writeFields(object: Record<string, unknown>): Json {
    const names = Object.keys(object);
    this.countItems(names.length);
    const node = newNode(OBJECT, 2 * names.length);
    for (let i = 0; i < names.length; i++) {
      node[2 * i + 1] = names[i];
      node[2 * i + 2] = this.writeChild(names[i], object[names[i]]);
    }
    return node;
  }

  private writeItems(items: readonly unknown[]): Json {
    this.countItems(items.length);
    const { length } = items;
    const node = newNode(ARRAY, length);
    for (let i = 0; i < length; i++) node[i + 1] = this.writeChild(i, items[i]);
    return node;
  }

  private writeChild(key: unknown, child: unknown): Json {
    if (typeof child === 'string' || typeof child === 'boolean') return child;
    if (typeof child === 'number' && child > 0 && child < Infinity) return child;
    this.path.push(key);
    const node = this.write(child);
    this.path.pop();
    return node;
  }

  private writeContainer(container: object, tag: string, kind: Kind): Json {
    const { path, settings } = this;
    const node: Json[] = [tag];
    const comparer = comparerOf(container, kind);
    if (comparer) {
      const name = nameOfComparer(comparer, settings);
      this.needsTrial ||= isUsersName(name);
      node.push(name);
    }
    this.countItems(sizeOf(container, kind));
    const depth = path.length;
    const isPaired = hasEntries(kind);
    const grown = this.runs?.watch(node);
    let index = 0;
    for (const item of contentsOf(container, kind) as Iterable<unknown[]>) {
      const key = isPaired ? item[0] : item;
      path[depth] = kind.shape === 'sequence' ? index++ : key;
      if (isObject(key) && kind.shape !== 'sequence') {
        this.needsTrial ||= comparer !== undefined;
        this.plan.watcher?.key(key, comparer);
      } else if (comparer) this.replayBound.addKey(key);
      node.push(this.write(key));
      if (isPaired) node.push(this.write(item[1]));
      grown?.();
    }
    path.length = depth;
    return node;
  }

  private writeInstance(instance: object, name: string): Json {
    checkDepth(this.path.length);
    const stored = this.settings.types.get(name)!.encode(instance);
    this.path.push(name);
    const node = [INSTANCE, name, this.write(stored)];
    this.path.pop();
    this.instances.push(instance);
    return node;
  }

  private writeReplayed({ timeline, checkpoint, keys }: Replayed): Json {
    checkDepth(this.path.length);
    this.needsTrial = true;
    timeline.reach(checkpoint);
    const node: Json[] = [REPLAYED, timeline.number, checkpoint];
    this.path.push(checkpoint);
    for (const key of keys) node.push(this.write(key));
    this.path.pop();
    return node;
  }
}
