import { describe } from '@keepsake/core/internal';
import { copyArray, isPlainArray } from '../containers/arrays';
import { type Fields } from '../containers/layout';
import { DraftNode, settleSlot, type Settler } from './node';
import { ObjectNode, trapsOf } from './object';
import { searchItems } from './search';

type Method = (...args: unknown[]) => unknown;

/** Through the proxy, these would draft every item that they pass or move. */
const SEARCHES = ['indexOf', 'lastIndexOf', 'includes'];
const MOVES = ['shift', 'unshift', 'splice', 'reverse'];

export class ArrayNode extends ObjectNode {
  /** Once items have moved, nodes are kept in the copy itself, where they move with their items. */
  private hasMoved = false;

  private get items(): unknown[] {
    return this.writable() as unknown as unknown[];
  }

  get size(): number {
    return this.contents.length as number;
  }

  item(index: number): unknown {
    return this.read(String(index));
  }

  protected override makeDraft(): unknown {
    return new Proxy([this], TRAPS); // `Array.isArray` looks at the target.
  }

  protected override copyOf(contents: Fields): Fields {
    return copyArray(contents as unknown as unknown[]) as unknown as Fields;
  }

  override read(key: PropertyKey): unknown {
    const value = this.contents[key];
    if (value instanceof DraftNode) return value.draft;
    if (typeof value !== 'function') return super.read(key);
    if (!isPlainArray(this.base as unknown as unknown[])) return value;
    if (key === 'push') return (...items: unknown[]) => this.checkLive().push(items);
    if (MOVES.includes(key as string))
      return (...args: unknown[]) => this.checkLive().move(value as Method, key, args);
    if (!SEARCHES.includes(key as string)) return value;
    return (...args: unknown[]) => searchItems(this, args, key as string);
  }

  protected override adopt(key: PropertyKey, node: DraftNode): void {
    if (this.hasMoved) this.copy![key] = node;
    else super.adopt(key, node);
  }

  override write(key: PropertyKey, value: unknown): void {
    if (key !== 'length') {
      // A copy of a plain array has only its items, so a later recipe would drop any other field.
      const isIndex = typeof key === 'string' && String(+key >>> 0) === key;
      if (isIndex || !isPlainArray(this.base as unknown as unknown[]))
        return super.write(key, value);
      throw new TypeError(`produce: an array has no field ${describe(key)}. Use an index`);
    }
    const { items } = this;
    const { length } = items;
    const hadLast = length - 1 in items;
    items.length = value as number;
    // `pop` deletes its item first. Any other cut may leave children behind, and holes later.
    if (items.length < length - 1 || (items.length < length && hadLast)) this.inlineChildren();
  }

  private push(items: unknown[]): number {
    const copy = this.items;
    for (const item of items) {
      const node = this.nodeOfWritten(item);
      const index = copy.push(node ? node.base : item) - 1;
      if (node) this.adopt(String(index), node);
    }
    return copy.length;
  }

  private move(method: Method, name: PropertyKey, args: unknown[]): unknown {
    const slots = args.map((item, i) =>
      name === 'splice' && i < 2 ? item : (this.nodeOfWritten(item) ?? item),
    );
    const result = method.apply(this.inlineChildren(), slots);
    const draftOf = (slot: unknown): unknown =>
      (slot instanceof DraftNode ? slot : this.nodeOfRead(slot))?.draft ?? slot;
    if (name === 'reverse') return this.draft;
    return name === 'splice' ? (result as unknown[]).map(draftOf) : draftOf(result);
  }

  private inlineChildren(): unknown[] {
    const { items } = this;
    this.children?.forEach((node, key) => {
      if (this.isDraftOf(node, this.copy![key])) this.copy![key] = node;
    });
    this.children = undefined;
    this.hasMoved = true;
    return items;
  }

  protected override withChildren(settler: Settler): Fields {
    const result = super.withChildren(settler);
    if (this.hasMoved) {
      const items = result as unknown as unknown[];
      for (let i = 0; i < items.length; i++)
        if (items[i] instanceof DraftNode) items[i] = settleSlot(items[i], settler);
    }
    return result;
  }

  protected override differs(result: Fields): boolean {
    const [items, base] = [result, this.base] as unknown as unknown[][];
    if (items.length !== base.length || super.differs(result)) return true;
    const differsAt = (item: unknown, i: number): boolean =>
      !Object.is(item, base[i]) || (item === undefined && i in items !== i in base);
    return this.hasMoved && Array.prototype.findIndex.call(items, differsAt) >= 0;
  }
}

const TRAPS = /* @__PURE__ */ trapsOf((target: ArrayNode[]) => target[0]);
