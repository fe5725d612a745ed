// Reads the plain objects and arrays of version 2, whose tags are numbers: docs/format.md.
import { isIndex } from '@keepsake/core/internal';
import { define, isPlainArray, type Fields } from '@keepsake/state/internal';
import { checkDepth, damaged, Fault } from '../error';
import { ITEMS } from '../format/tags';
import { type Budget } from '../limits/budget';
import { isFarIndex, makeSparse } from './sparse';

/** What shapes need of the decoder that met them. */
interface Host {
  readonly path: unknown[];
  readonly budget: Budget;
  readonly objects: unknown[];
  read(node: unknown): unknown;
  claim(node: unknown): unknown[];
}

interface Shape {
  readonly names: readonly string[];
  /** An object with those fields. Rows are quickest made as its copies. Sparse rows have none. */
  readonly blank: Fields | undefined;
}

/** Whether `node` stands for a whole entry: an object, and the key that one of its fields holds. */
export function isKeyedRow(node: unknown): node is [number, ...unknown[]] {
  return Array.isArray(node) && typeof node[0] === 'number' && node[0] < 0;
}

function withFields(object: Fields, names: readonly string[]): Fields {
  for (const name of names) define(object, name, null);
  return object;
}

export class ShapeDecoder {
  private readonly shapes: Shape[] = [];

  constructor(private readonly host: Host) {}

  /** Reads a node whose tag is no string. */
  read(node: readonly unknown[]): object {
    const tag = node[0];
    if (tag === ITEMS) return this.readItems(node);
    const shape = Array.isArray(tag) ? this.define(tag) : this.shapeNumbered(tag);
    if (node.length !== shape.names.length + 1)
      throw damaged(`a value for each of ${shape.names.length} fields`, node);
    return this.readFields(node, shape);
  }

  /** The key of a node that `isKeyedRow`: its first value, unless a last number names another. */
  keyOf(node: [number, ...unknown[]]): string | number {
    const { length } = this.shapeNumbered(-node[0]).names;
    const field = node.length === length + 1 ? 0 : (node[length + 1] as number);
    if (node.length > length + 2 || !isIndex(field, length))
      throw damaged(`a value for each of ${length} fields, and at most the key's field`, node);
    const key = node[field + 1];
    if (typeof key === 'string' || Number.isFinite(key)) return key as string | number;
    throw damaged('a string or a number as the key of a row', key);
  }

  /** The object of a node whose key has been read. */
  readKeyedRow(node: [number, ...unknown[]]): object {
    return this.readFields(this.host.claim(node), this.shapes[-node[0] - 1]);
  }

  private define(list: unknown): Shape {
    const names = this.host.claim(list);
    for (const name of names) if (typeof name !== 'string') throw damaged('a property name', name);
    const own = Array.from(names as string[]);
    if (new Set(own).size < own.length) throw new Fault('damaged', 'duplicate keys');
    const isSparse = own.some((name) => isFarIndex(name, own.length));
    const shape = { names: own, blank: isSparse ? undefined : { ...withFields({}, own) } };
    this.shapes.push(shape);
    return shape;
  }

  private shapeNumbered(number: unknown): Shape {
    const shape = typeof number === 'number' ? this.shapes[number - 1] : undefined;
    if (shape === undefined) throw damaged("a tag, or an earlier shape's number", number);
    return shape;
  }

  private readFields(node: readonly unknown[], { names, blank }: Shape): object {
    const { host } = this;
    checkDepth(host.path.length);
    host.budget.earnEach(node.length);
    const object = blank ? { ...blank } : withFields(makeSparse({}), names);
    for (let i = 0; i < names.length; i++) object[names[i]] = this.readChild(names[i], node[i + 1]);
    host.objects.push(object);
    return object;
  }

  private readItems(node: readonly unknown[]): unknown[] {
    const { host } = this;
    checkDepth(host.path.length);
    host.budget.earnEach(node.length);
    const items = (isPlainArray(node) ? node : Array.from(node)).slice(1);
    for (let i = 0; i < items.length; i++) items[i] = this.readChild(i, items[i]);
    host.objects.push(items);
    return items;
  }

  private readChild(key: unknown, node: unknown): unknown {
    if (typeof node === 'string' || typeof node === 'boolean' || Number.isFinite(node)) return node;
    const { host } = this;
    host.path.push(key);
    const value = host.read(node);
    host.path.pop();
    return value;
  }
}
