// Turns drafts into values, and finds those that a recipe put inside new values.
import {
  isObject,
  isPlainObject,
  MAX_NESTING,
  REBUILD,
  traitsOf,
  UNSHARED,
  type SequenceEdit,
  type Unshared,
} from '@keepsake/core/internal';
import { copyArray } from '../containers/arrays';
import { refreeze, thaw } from '../containers/children';
import { type Collection, type Fields } from '../containers/layout';
import { nativeKindOf } from './natives';
import { nodeOf, type DraftNode, type Scope, type Settler } from './node';
import { isRecord } from './object';

/** Marks a node that is being settled. Meeting it again is a cycle. */
const OPEN = {};

/** From this size on, a collection is worth remembering as free of drafts. */
const LARGE = 64;
const searched = /* @__PURE__ */ new WeakSet<object>();

interface Versioned extends Collection {
  [UNSHARED]?(other: unknown): Unshared | undefined;
  diff?(other: unknown): SequenceEdit<unknown>[];
  map(fn: (item: unknown) => unknown): unknown;
  toJSON(): { states: unknown[] };
}

export class Settlement implements Settler {
  private depth = 0;
  /** What has become of values, so that one that is met twice is searched once. */
  private results: Map<unknown, unknown> | undefined = undefined;
  private searches = 0;
  /** How many new nodes are being settled. */
  private newNodes = 0;

  constructor(readonly ending: Scope | undefined) {}

  settle(node: DraftNode): unknown {
    if (node.settler === this) return node.settled === OPEN ? this.refuse() : node.settled;
    if (node.scope !== this.ending) node.checkLive();
    if (++this.depth > MAX_NESTING) this.refuse();
    node.settler = this;
    node.settled = OPEN;
    if (node.isNew) this.newNodes++;
    let result = node.assemble(this);
    this.depth--;
    if (node.isNew) {
      result = this.search(result, node.replaced);
      this.newNodes--;
    }
    // A new ancestor is searched next. Remember this result, so that it is not searched again.
    if (this.newNodes > 0) (this.results ??= new Map()).set(result, result);
    return (node.settled = result);
  }

  /** `value` with no draft in it: itself, or a copy. `old` has no draft, and may share parts with it. */
  search(value: unknown, old?: unknown): unknown {
    if (!isObject(value) || value === old) return value;
    const node = nodeOf(value);
    if (node) return this.settle(node);
    let result = this.results?.get(value);
    if (result) return result;
    if (++this.depth > MAX_NESTING) this.refuse();
    const { searches } = this;
    this.searches++;
    const traits = traitsOf(value);
    if (traits ? isRecord(value) : Array.isArray(value) || isPlainObject(value))
      result = this.searchFields(value as Fields, (isObject(old) ? old : undefined) as Fields);
    else result = traits || nativeKindOf(value) ? this.searchItems(value as Versioned, old) : value;
    this.depth--;
    // Most new objects are rows with nothing inside, and not worth an entry.
    if (this.searches > searches + 1 || result !== value)
      (this.results ??= new Map()).set(value, result);
    return result;
  }

  private searchFields(value: Fields, old: Fields | undefined): unknown {
    const isArray = Array.isArray(value);
    const keys = isArray ? undefined : Reflect.ownKeys(value);
    let copy: Fields | undefined;
    for (let i = 0; i < ((keys ?? value).length as number); i++) {
      const key = keys ? keys[i] : i;
      const child = value[key];
      const result = isObject(child) ? this.search(child, old?.[key]) : child;
      if (Object.is(result, child)) continue;
      copy ??= isArray ? (copyArray(value) as unknown as Fields) : thaw(value, 'fields');
      copy[key] = result;
    }
    return copy ? refreeze(value, 'fields', copy) : value;
  }

  private searchItems(value: Versioned, old: unknown): unknown {
    if (searched.has(value)) return value;
    const { kind, shape } = traitsOf(value) ?? { kind: nativeKindOf(value)!, shape: undefined };
    const relative = traitsOf(old)?.kind === kind ? (old as Versioned) : undefined;
    if (shape === 'record') return this.searchTimeline(value, relative);

    const isMap = shape ? shape === 'map' : kind === 'Map';
    const unshared = relative?.[UNSHARED]?.(value)?.[1];
    if (unshared?.every(({ key }) => this.search(key) === key)) {
      return unshared.reduce((map: Collection, { key, value: child }) => {
        const result = isMap ? this.search(child, relative!.get(key)) : child;
        return Object.is(result, child) ? map : map.set(key, result);
      }, value);
    }
    if (shape === 'sequence' && relative?.diff) {
      let list: Collection = value;
      for (const { index, inserted } of relative.diff(value))
        inserted.forEach((item, i) => (list = list.set(index + i, this.search(item))));
      return list;
    }

    let isChanged = false;
    const searchOne = (item: unknown): unknown => {
      const result = this.search(item);
      isChanged ||= !Object.is(result, item);
      return result;
    };
    const items = Array.from(value, (item) =>
      isMap ? (item as unknown[]).map(searchOne) : searchOne(item),
    );
    if (!isChanged && shape && items.length >= LARGE && this.ending) searched.add(value);
    if (!isChanged) return value;
    if (shape) return value[REBUILD](items);
    return isMap ? new Map(items as [unknown, unknown][]) : new Set(items);
  }

  private searchTimeline(timeline: Versioned, old: Versioned | undefined): unknown {
    const known = new Set(old?.toJSON().states);
    let previous: unknown;
    return timeline.map(
      (state) => (previous = known.has(state) ? state : this.search(state, previous)),
    );
  }

  private refuse(): never {
    throw new RangeError(
      `produce: the result is cyclic or exceeds the nesting limit of ${MAX_NESTING} levels`,
    );
  }
}
