import { describe, isObject } from '@keepsake/core/internal';
import { define, type Fields } from '@keepsake/state/internal';
import { Budget, costOfDigits } from '../limits/budget';
import { comparerNamed } from '../format/comparer-names';
import { Cursor } from './cursor';
import { checkDepth, damaged, Fault } from '../error';
import {
  BIGINT,
  CONSTANTS,
  DATE,
  INSTANCE,
  REFERENCE,
  REPLAYED,
  TIMELINE,
  type FormatVersion,
} from '../format/tags';
import { KeyCosts } from '../limits/key-costs';
import { ARRAY, hasEntries, KINDS, OBJECT, sizeOf, type Kind } from '../format/kinds';
import { type Settings } from '../options';
import { type Watcher } from '../watcher';
import { ChangeDecoder } from './change-decoder';
import { isKeyedRow, ShapeDecoder } from './shape-decoder';
import { isFarIndex, makeSparse } from './sparse';
import { isTypedArrayTag, unpackElements } from '../format/typed-arrays';

/** Templates are kept for short objects, and not in an input too small to repeat them. */
const MAX_TEMPLATE = 128;
const FEW_OBJECTS = 8;

/** What is known of an input before it is read. */
export interface Input {
  readonly version: FormatVersion;
  /** Whether it is known to hold no array twice, as parsed text is. */
  readonly isTree: boolean;
  readonly watcher?: Watcher | undefined;
  /** In a trial of fresh output, the instances to use instead of reviving any. */
  readonly revived?: Iterator<object> | undefined;
  /** Given for a journal's record, whose changes may edit timelines: the work that it may do. */
  readonly recordAllowance?: number;
}

/** Turns the JSON of one input into a value, and trusts none of it. */
export class Decoder {
  /** The keys that lead to the current value, one a level. A throw leaves it at the fault. */
  readonly path: unknown[] = [];
  readonly budget: Budget;
  readonly keyCosts: KeyCosts;
  /** Whether changes are being applied. A throw leaves it set. */
  isReplaying = false;
  /** Every object so far, by the number with which a later node may refer to it. */
  readonly objects: unknown[] = [];
  readonly runs: ChangeDecoder[] = [];
  /** By the length of its array, the last object that spelt out its names. Its like are made as its copies. */
  private readonly templates: { readonly names: readonly string[]; readonly blank: Fields }[] = [];
  /** Only version 2 has them. */
  private readonly shapes: ShapeDecoder | undefined;
  private readonly opened: Set<unknown> | undefined;

  constructor(
    private readonly settings: Settings,
    readonly input: Input,
  ) {
    this.shapes = input.version === 2 ? new ShapeDecoder(this) : undefined;
    this.opened = input.isTree ? undefined : new Set();
    this.budget = new Budget(input.recordAllowance ?? settings.maxWork);
    this.keyCosts = new KeyCosts(this.budget);
  }

  read(node: unknown): unknown {
    if (node === null || typeof node === 'string' || typeof node === 'boolean') return node;
    if (Number.isFinite(node)) return node;
    if (this.shapes && Array.isArray(node) && typeof node[0] !== 'string')
      return this.shapes.read(this.claim(node));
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
    return new Cursor(this.claim(node), this.budget);
  }

  /** `node`, once it is clear that it is an array that has not been read before. */
  claim(node: unknown): unknown[] {
    if (!Array.isArray(node)) throw damaged('an array or a JSON primitive', node);
    // Unlike text, cloned data can hold one array many times over, and so be vast once expanded.
    if (this.opened?.has(node)) throw damaged('a tree, in which no array occurs twice', node);
    this.opened?.add(node);
    return node;
  }

  // Most of any state is plain objects and arrays, and these two take a third of the general way's time.

  private readFields(cursor: Cursor): object {
    checkDepth(this.path.length);
    const template = this.templates[cursor.left];
    if (template && cursor.hasNames(template.names)) {
      const object = { ...template.blank };
      for (const name of template.names) {
        cursor.take();
        object[name] = this.readChild(name, cursor);
      }
      return object;
    }
    const { left } = cursor;
    const object: Fields = {};
    const names: string[] = [];
    let isSparse = false;
    while (!cursor.isDone) {
      const node = cursor.take();
      this.path.push(names.length);
      const name = this.readKey(node);
      if (typeof name !== 'string') throw damaged('a property name', name);
      this.path.pop();
      if (Object.hasOwn(object, name)) throw new Fault('damaged', 'duplicate keys');
      if (!isSparse && (isSparse = isFarIndex(name, left))) makeSparse(object);
      this.path.push(name);
      define(object, name, this.readValueAfter(node, cursor));
      this.path.pop();
      names.push(name);
    }
    if (
      !isSparse &&
      left === 2 * names.length &&
      left < MAX_TEMPLATE &&
      this.objects.length > FEW_OBJECTS
    )
      this.templates[left] = { names, blank: { ...object } };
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

  private readKey(node: unknown): unknown {
    return this.shapes && isKeyedRow(node) ? this.shapes.keyOf(node) : this.read(node);
  }

  /** The value of the entry whose key was read from `keyNode`. */
  private readValueAfter(keyNode: unknown, cursor: Cursor): unknown {
    return this.shapes && isKeyedRow(keyNode)
      ? this.shapes.readKeyedRow(keyNode)
      : this.read(cursor.take());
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
      const node = cursor.take();
      const key = isPaired ? this.readKey(node) : this.read(node);
      if (shape === 'fields' && typeof key !== 'string') throw damaged('a property name', key);
      if (comparer) this.keyCosts.insert(kind, comparer, key, contents.length);
      if (shape !== 'sequence' && isObject(key)) this.input.watcher?.key(key, comparer);
      path[depth] = key;
      contents.push(isPaired ? [key, this.readValueAfter(node, cursor)] : key);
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
      case TIMELINE:
        return new ChangeDecoder(this).readTimeline(cursor);
      case REPLAYED:
        return this.runs[cursor.takeIndex(this.runs.length, "a timeline's number")].readPlace(
          cursor,
        );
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
    const { revived } = this.input;
    const instance: unknown = revived ? revived.next().value : type.decode(stored);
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
