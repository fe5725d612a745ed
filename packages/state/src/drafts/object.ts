// Plain objects and records, and the proxy that arrays share with them.
import {
  describe,
  isObject,
  OPTIONAL_FIELD_ADVICE,
  traitsOf,
  writesOf,
} from '@keepsake/core/internal';
import { define, refreeze, thaw } from '../containers/children';
import { type Fields } from '../containers/layout';
import { DraftNode, NODE, nodeOf, type Settler } from './node';
import { watchBase, watchChild } from './two-routes';

export class ObjectNode extends DraftNode<Fields> {
  /** Made by the first write. */
  protected copy: Fields | undefined = undefined;
  protected children: Map<PropertyKey, DraftNode> | undefined = undefined;
  /** The properties that were assigned or deleted. */
  private written: PropertyKey[] | undefined = undefined;
  /** A property that is deleted and assigned again moves to the end. */
  declare private mayBeReordered?: boolean;

  get contents(): Fields {
    return this.copy ?? this.base;
  }

  protected makeDraft(): unknown {
    return new Proxy(this, TRAPS);
  }

  protected copyOf(contents: Fields): Fields {
    return thaw(contents, 'fields');
  }

  protected writable(): Fields {
    if (!this.copy && this.isNew) watchBase(this);
    return (this.copy ??= this.copyOf(this.base));
  }

  read(key: PropertyKey): unknown {
    const { contents } = this;
    const value = contents[key];
    if (!isObject(value)) return value;
    const child = this.children?.get(key);
    if (child && this.isDraftOf(child, value)) return child.draft;
    if (!Object.hasOwn(contents, key)) return key === '__proto__' ? undefined : value;
    const node = this.nodeOfRead(value);
    // A new value may hold this recipe's drafts. They are found when it is searched.
    if (!node || !this.isDraftOf(node, value)) return value;
    if (this.isNew && !this.copy) this.watch(key, node, value);
    this.adopt(key, node);
    return node.draft;
  }

  /** Apart from `read`, where a closure would make every call allocate. */
  private watch(key: PropertyKey, child: DraftNode, value: unknown): void {
    watchChild(child, () => this.base[key] === value);
  }

  protected adopt(key: PropertyKey, node: DraftNode): void {
    (this.children ??= new Map()).set(key, node);
  }

  write(key: PropertyKey, value: unknown): void {
    if (this.scope.hasRemoval) this.childAt(key)?.checkReplacement(value);
    const isOwn = Object.hasOwn(this.contents, key);
    const node = isObject(value) ? this.nodeOfWritten(value, this.base[key]) : undefined;
    const copy = this.writable();
    if (isOwn) copy[key] = node ? node.base : value;
    else define(copy, key, node ? node.base : value);
    if (node) this.adopt(key, node);
    else this.children?.delete(key);
    if (this.written) this.written.push(key);
    else this.written = [key];
  }

  /** The node under `key`, if it has been read. An array whose items have moved holds it itself. */
  private childAt(key: PropertyKey): DraftNode | undefined {
    const slot = this.children?.get(key) ?? this.contents[key];
    return slot instanceof DraftNode ? slot : undefined;
  }

  /** Looks inside a copy too, as in `{ ...state, list: state.list.pop() }`. */
  override checkReplacement(value: unknown): void {
    if (!this.scope.hasRemoval || !isObject(value) || nodeOf(value)) return;
    for (const key of Object.keys(value))
      this.childAt(key)?.checkReplacement((value as Fields)[key]);
  }

  remove(key: PropertyKey): boolean {
    if (!Object.hasOwn(this.contents, key)) return true;
    this.children?.delete(key);
    (this.written ??= []).push(key);
    this.mayBeReordered = true;
    return Reflect.deleteProperty(this.writable(), key);
  }

  assemble(settler: Settler): unknown {
    const result = this.withChildren(settler);
    return result === this.base || !this.differs(result) ? this.base : result;
  }

  protected withChildren(settler: Settler): Fields {
    const { base, copy, children } = this;
    let result = copy && (settler.ending === this.scope ? copy : this.copyOf(copy));
    if (children) {
      for (const [key, child] of children) {
        const value = settler.settle(child);
        if (value !== child.base) (result ??= this.copyOf(base))[key] = value;
      }
    }
    return result ?? base;
  }

  /** Writes may have put back what was there. */
  protected differs(result: Fields): boolean {
    const { base } = this;
    const differsAt = (key: PropertyKey): boolean =>
      !Object.is(result[key], base[key]) || Object.hasOwn(result, key) !== Object.hasOwn(base, key);
    return (
      !this.copy ||
      this.written?.some(differsAt) ||
      [...(this.children?.keys() ?? [])].some(differsAt) ||
      (!!this.mayBeReordered && differInOrder(Object.keys(result), Object.keys(base)))
    );
  }
}

const differInOrder = (keys: string[], others: string[]): boolean =>
  keys.some((key, i) => key !== others[i]);

export function isRecord(value: unknown): boolean {
  return traitsOf(value)?.shape === 'record' && writesOf(value) === 'fixed';
}

export class RecordNode extends ObjectNode {
  /** A record's methods see its current value. */
  override read(key: PropertyKey): unknown {
    if (Object.hasOwn(this.base, key)) return super.read(key);
    const member = key === '__proto__' ? undefined : this.base[key];
    if (typeof member !== 'function' || ['with', 'toJSON', 'constructor'].includes(key as string))
      return member;
    return (...args: unknown[]) => this.callOnCurrent(key, args);
  }

  override write(key: PropertyKey, value: unknown): void {
    if (Object.hasOwn(this.base, key)) return super.write(key, value);
    throw new TypeError(
      `produce: the record has no field ${describe(key)}. ${OPTIONAL_FIELD_ADVICE}`,
    );
  }

  override remove(key: PropertyKey): boolean {
    if (!Object.hasOwn(this.base, key)) return true;
    throw new TypeError(`produce: the field ${describe(key)} of a record cannot be deleted`);
  }

  override assemble(settler: Settler): unknown {
    const fields = super.assemble(settler) as Fields;
    return fields === this.base ? fields : refreeze(this.base, 'fields', fields);
  }
}

function refuse(): never {
  throw new TypeError('produce: a draft takes only assignment and delete. It cannot be frozen');
}

/** The traps of a proxy whose target gives its node. */
export function trapsOf<Target extends object>(
  nodeBehind: (target: Target) => ObjectNode,
): ProxyHandler<Target> {
  const live = (target: Target): ObjectNode => nodeBehind(target).checkLive();
  return {
    get(target, key) {
      if (key === NODE) return nodeBehind(target);
      const node = live(target);
      return (typeof key === 'symbol' && node.answer(key)) || node.read(key);
    },
    set: (target, key, value) => (live(target).write(key, value), true),
    deleteProperty: (target, key) => live(target).remove(key),
    has: (target, key) => key in live(target).contents,
    ownKeys: (target) => Reflect.ownKeys(live(target).contents),
    getPrototypeOf: (target) => Object.getPrototypeOf(live(target).base),
    getOwnPropertyDescriptor(target, key) {
      const node = live(target);
      const { contents } = node;
      const found = Object.getOwnPropertyDescriptor(contents, key);
      if (key === 'length' && Array.isArray(contents)) return { ...found, writable: true };
      if (!found) return undefined;
      const enumerable = found.enumerable!;
      return { value: node.read(key), writable: true, enumerable, configurable: true };
    },
    defineProperty: refuse,
    setPrototypeOf: refuse,
    preventExtensions: refuse,
  };
}

const TRAPS = /* @__PURE__ */ trapsOf((node: ObjectNode) => node);
