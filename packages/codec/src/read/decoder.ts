import { describe, isObject } from '@keepsake/core/internal';
import { define, type Fields } from '@keepsake/state/internal';
import { Budget, costOfDigits } from '../limits/budget';
import { comparerNamed } from '../format/comparer-names';
import { Cursor } from './cursor';
import { checkDepth, damaged, Fault } from '../error';
import { BIGINT, CONSTANTS, DATE, INSTANCE, REFERENCE, REPLAYED, TIMELINE } from '../format/tags';
import { KeyCosts } from '../limits/key-costs';
import { ARRAY, hasEntries, KINDS, OBJECT, sizeOf, type Kind } from '../format/kinds';
import { type Settings } from '../options';
import { type Watcher } from '../watcher';
import { TimelineDecoder } from './timeline-decoder';
import { isTypedArrayTag, unpackElements } from '../format/typed-arrays';

/** Shapes are remembered for short objects, and not in an input too small to repeat them. */
const MAX_SHAPE = 128;
const FEW_OBJECTS = 8;

/** Turns the JSON of one input into a value, and trusts none of it. */
export class Decoder {
  /** The keys that lead to the current value, one a level. A throw leaves it at the fault. */
  readonly path: unknown[] = [];
  readonly budget: Budget;
  readonly keyCosts: KeyCosts;
  /** Whether a timeline's changes are being applied. A throw leaves it set. */
  isReplaying = false;
  private readonly objects: unknown[] = [];
  /** By the length of its array, the last object read. The rows of a table are quickest made as its copies. */
  private readonly shapes: { readonly names: readonly string[]; readonly blank: Fields }[] = [];
  private readonly timelines: TimelineDecoder[] = [];
  private readonly opened: Set<unknown> | undefined;

  /**
   * @param isTree Whether the input is known to hold no array twice, as parsed text is.
   * @param revived In a trial of fresh output, the instances to use instead of reviving any.
   */
  constructor(
    private readonly settings: Settings,
    isTree: boolean,
    readonly watcher?: Watcher,
    private readonly revived?: Iterator<object>,
  ) {
    this.opened = isTree ? undefined : new Set();
    this.budget = new Budget(settings.maxWork);
    this.keyCosts = new KeyCosts(this.budget);
  }

  read(node: unknown): unknown {
    if (node === null || typeof node === 'string' || typeof node === 'boolean') return node;
    if (Number.isFinite(node)) return node;
    const cursor = this.open(node);
    const tag = cursor.take();
    if (tag === OBJECT || tag === ARRAY) {
      const plain = tag === OBJECT ? this.readFields(cursor) : this.readItems(cursor);
      this.objects.push(plain);
      return plain;
    }
    const kind = KINDS.get(tag);
    const value = kind ? this.readContainer(cursor, kind) : this.readOther(cursor, tag);
    cursor.finish();
    if (tag !== REFERENCE && tag !== BIGINT && !CONSTANTS.has(tag)) this.objects.push(value);
    return value;
  }

  open(node: unknown): Cursor {
    if (!Array.isArray(node)) throw damaged('an array or a JSON primitive', node);
    // Unlike text, cloned data can hold one array many times over, and so be vast once expanded.
    if (this.opened?.has(node)) throw damaged('a tree, in which no array occurs twice', node);
    this.opened?.add(node);
    return new Cursor(node, this.budget);
  }

  // Most of any state is plain objects and arrays, and these two take a third of the general way's time.

  private readFields(cursor: Cursor): object {
    checkDepth(this.path.length);
    const shape = this.shapes[cursor.left];
    if (shape && cursor.hasNames(shape.names)) {
      const object = { ...shape.blank };
      for (const name of shape.names) {
        cursor.take();
        object[name] = this.readChild(name, cursor);
      }
      return object;
    }
    const { left } = cursor;
    const object: Fields = {};
    const names: string[] = [];
    while (!cursor.isDone) {
      const name = cursor.take();
      if (typeof name !== 'string') {
        this.path.push(names.length);
        throw damaged('a property name', this.read(name));
      }
      if (Object.hasOwn(object, name)) throw new Fault('damaged', 'duplicate keys');
      define(object, name, this.readChild(name, cursor));
      names.push(name);
    }
    if (left < MAX_SHAPE && this.objects.length > FEW_OBJECTS)
      this.shapes[left] = { names, blank: { ...object } };
    return object;
  }

  private readItems(cursor: Cursor): unknown[] {
    checkDepth(this.path.length);
    const items = cursor.copyRest();
    for (let i = 0; i < items.length; i++) items[i] = this.readChild(i, cursor);
    return items;
  }

  private readChild(key: unknown, cursor: Cursor): unknown {
    const node = cursor.take();
    if (typeof node === 'string' || typeof node === 'boolean') return node;
    this.path.push(key);
    const value = this.read(node);
    this.path.pop();
    return value;
  }

  private readContainer(cursor: Cursor, kind: Kind): object {
    const { path } = this;
    const { shape, keyRule } = kind;
    const depth = path.length;
    checkDepth(depth);
    const comparer = keyRule && comparerNamed(cursor.take(), keyRule, this.settings);
    const isPaired = hasEntries(kind);
    const contents: unknown[] = [];
    while (!cursor.isDone) {
      path[depth] = contents.length;
      const key = this.read(cursor.take());
      if (shape === 'fields' && typeof key !== 'string') throw damaged('a property name', key);
      if (comparer) this.keyCosts.insert(kind, comparer, key, contents.length);
      if (shape !== 'sequence' && isObject(key)) this.watcher?.key(key, comparer);
      path[depth] = key;
      contents.push(isPaired ? [key, this.read(cursor.take())] : key);
    }
    path.length = depth;
    const container = kind.build(contents, keyRule ? { [keyRule]: comparer } : {});
    if (sizeOf(container, kind) < contents.length) throw new Fault('damaged', 'duplicate keys');
    return container;
  }

  private readOther(cursor: Cursor, tag: unknown): unknown {
    switch (tag) {
      case REFERENCE:
        return this.objects[cursor.takeIndex(this.objects.length, "an earlier object's number")];
      case BIGINT:
        return this.readBigInt(cursor.take());
      case DATE:
        return readDate(cursor.take());
      case INSTANCE:
        return this.readInstance(cursor);
      case TIMELINE: {
        const timeline = new TimelineDecoder(this);
        this.timelines.push(timeline);
        return timeline.read(cursor);
      }
      case REPLAYED: {
        const number = cursor.takeIndex(this.timelines.length, "a timeline's number");
        return this.timelines[number].readReplayed(cursor);
      }
    }
    if (CONSTANTS.has(tag)) return CONSTANTS.get(tag);
    if (isTypedArrayTag(tag)) return unpackElements(tag, cursor.take());
    throw damaged('a tag', tag);
  }

  private readBigInt(digits: unknown): bigint {
    if (typeof digits !== 'string' || !/^(0|-?[1-9]\d*)$/.test(digits)) {
      throw damaged('the digits of a bigint', digits);
    }
    this.budget.spend(costOfDigits(digits.length));
    return BigInt(digits);
  }

  private readInstance(cursor: Cursor): unknown {
    checkDepth(this.path.length);
    const name = cursor.take();
    if (typeof name !== 'string') throw damaged('the name of a type', name);
    const type = this.settings.types.get(name);
    if (!type) throw new Fault('unknown-name', `options.types has no type named ${describe(name)}`);
    this.path.push(name);
    const stored = this.read(cursor.take());
    const instance: unknown = this.revived ? this.revived.next().value : type.decode(stored);
    this.path.pop();
    if (isObject(instance) && instance !== stored) this.keyCosts.sources.set(instance, stored);
    return instance;
  }
}

function readDate(time: unknown): Date {
  if (time === null) return new Date(NaN);
  if (typeof time === 'number' && new Date(time).getTime() === time) return new Date(time);
  throw damaged('the time of a date', time);
}
