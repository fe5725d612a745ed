import { describe, isObject } from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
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
  sizeOf,
  type Kind,
} from '../format/kinds';
import { type Settings } from '../options';
import { TimelineEncoder, type Plan, type Replayed, type Whereabouts } from './timeline-encoder';
import { packElements } from '../format/typed-arrays';

/** One attempt at turning a value into JSON. */
export class Encoder {
  /** The keys that lead to the current value, one a level. A throw leaves it at the fault. */
  readonly path: unknown[] = [];
  readonly met = new Map<object, Whereabouts>();
  /** The instances of users' classes, in the order in which a decoder revives them. */
  readonly instances: object[] = [];
  /** Whether decoding will spend from its budget or judge keys, and so could refuse the output. */
  needsTrial = false;
  private readonly typeNames = new Map<unknown, string>();
  private objectCount = 0;
  private timelineCount = 0;
  private itemCount = 0;

  constructor(
    private readonly settings: Settings,
    readonly plan: Plan,
  ) {
    for (const [name, type] of settings.types) this.typeNames.set(type.class.prototype, name);
  }

  write(value: unknown): Json {
    if (!isObject(value)) return this.writePrimitive(value);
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
    return this.typeNames.get(Object.getPrototypeOf(value));
  }

  /** The tag of `value`, once it is clear that its own level can be stored with nothing lost. */
  inspect(value: object): string {
    const tag = tagFor(value);
    if (tag === undefined) throw unknownClass(value);
    const kind = KINDS.get(tag);
    if (kind || tag === TIMELINE) checkDepth(this.path.length);
    // A list that shares its own halves can be far larger than the memory that it takes.
    if (kind?.shape === 'sequence') this.checkItemCount(sizeOf(value, kind));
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
    const kind = KINDS.get(tag);
    if (kind) return this.writeContainer(value, tag, kind);
    if (tag === TIMELINE) {
      this.needsTrial = true;
      return new TimelineEncoder(this, this.timelineCount++).write(value as Timeline<unknown>);
    }
    if (tag !== DATE) return [tag, packElements(value as Uint8Array)];
    const time = (value as Date).getTime();
    return [DATE, Number.isNaN(time) ? null : time];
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
    let index = 0;
    for (const item of contentsOf(container, kind) as Iterable<unknown[]>) {
      const key = isPaired ? item[0] : item;
      path[depth] = kind.shape === 'sequence' ? index++ : key;
      if (comparer && isObject(key)) this.needsTrial = true;
      node.push(this.write(key));
      if (isPaired) node.push(this.write(item[1]));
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
    timeline.reach(checkpoint);
    const node: Json[] = [REPLAYED, timeline.number, checkpoint];
    this.path.push(checkpoint);
    for (const key of keys) node.push(this.write(key));
    this.path.pop();
    return node;
  }
}
