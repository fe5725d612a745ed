// Keepsake's maps, and native ones.
import { ABSENT, checkIterable, isObject, type Visitor } from '@keepsake/core/internal';
import { facade, forward, lazily, seal } from './facade';
import { DraftNode, type Settler } from './node';
import { watchBase, watchChild } from './two-routes';

type Entry = [key: unknown, value: unknown];

interface Table<V> {
  get(key: unknown, fallback?: unknown): V | undefined;
  has(key: unknown): boolean;
  set(key: unknown, value: V): unknown;
  delete(key: unknown): boolean;
  clear(): void;
  forEach(fn: (value: V, key: unknown) => void): void;
}

interface Builder extends Table<unknown> {
  seal(): Sealed;
}

interface Sealed extends Iterable<Entry> {
  toBuilder(): Builder;
  clear(): Sealed;
  merge(other: unknown, resolve: unknown): Sealed;
  mapValues(fn: (value: unknown, key: unknown) => unknown): Sealed;
}

abstract class KeyedNode<Base> extends DraftNode<Base> {
  abstract readonly target: Table<unknown>;
  /** The nodes of the values, in a map that compares keys as the target does. */
  protected children: Table<DraftNode> | undefined = undefined;

  protected abstract newTable(): Table<DraftNode>;

  protected writable(): Table<unknown> {
    return this.target;
  }

  /** The draft of `value`, which the target has under `key`. */
  child(key: unknown, value: unknown): unknown {
    if (!isObject(value)) return value;
    const { target } = this;
    let node = this.children?.get(key);
    if (node && this.isDraftOf(node, value)) return node.draft;
    if (!(node = this.nodeOfRead(value)) || !this.isDraftOf(node, value)) return value;
    if (this.isNew && target === this.base) watchChild(node, () => target.get(key) === value);
    (this.children ??= this.newTable()).set(key, node);
    return node.draft;
  }

  /** The draft for an entry that an iterator gives. Its key may have been set again since. */
  childFrom([key, value]: Entry): unknown {
    if (!isObject(value) || this.target.get(key) === value) return this.child(key, value);
    return this.scope.nodeFor(value, true)!.draft;
  }

  set(given: unknown, value: unknown): unknown {
    const key = this.currentOf(given);
    const old = this.target.get(key);
    const child = this.children?.get(key);
    child?.checkReplacement(value);
    const node = this.nodeOfWritten(value, child?.isNew ? undefined : old);
    const stored = node ? node.base : value;
    if (!Object.is(old, stored) || !this.target.has(key)) this.writable().set(key, stored);
    if (node) (this.children ??= this.newTable()).set(key, node);
    else this.children?.delete(key);
    return this.draft;
  }

  delete(given: unknown): boolean {
    const key = this.currentOf(given);
    this.children?.delete(key);
    return this.target.has(key) && this.writable().delete(key);
  }

  clear(): void {
    this.writable().clear();
    this.children = undefined;
  }
}

const KEYED = {
  size: forward,
  comparer: forward,
  compare: forward,
  has: forward,
  getKey: forward,
  indexOf: forward,
  keysReversed: forward,
  set: (node: KeyedNode<unknown>, [key, value]: Entry) => node.set(key, value),
  delete: (node: KeyedNode<unknown>, [key]: Entry) => node.delete(key),
  clear: (node: KeyedNode<unknown>) => node.clear(),
};

function entriesOf(node: KeyedNode<unknown>, entries: unknown, name: string): Iterable<unknown> {
  return lazily(node, entries as Iterable<Entry>, (entry) =>
    name.startsWith('values') ? node.childFrom(entry) : [entry[0], node.childFrom(entry)],
  );
}

export class MapNode extends KeyedNode<Sealed> {
  readonly target = this.base.toBuilder();

  protected makeDraft(): unknown {
    return mapDraft(this);
  }

  protected newTable(): Table<DraftNode> {
    return this.base.clear().toBuilder() as Table<unknown> as Table<DraftNode>;
  }

  assemble(settler: Settler): unknown {
    const result = settler.ending === this.scope ? this.target : this.target.seal().toBuilder();
    this.children?.forEach((child, key) => {
      const value = settler.settle(child);
      if (value !== child.base) result.set(key, value);
    });
    return result.seal();
  }
}

function readEntry(node: MapNode, args: unknown[], name: string): unknown {
  const entry = forward(node, args, name) as Entry | undefined;
  return entry && [entry[0], node.child(...entry)];
}

const iterate = (node: MapNode, _: unknown, name: string): unknown =>
  entriesOf(node, forward(node, [], name.replace('values', 'entries')), name);

const mapDraft = /* @__PURE__ */ facade<MapNode>({
  ...KEYED,
  keys: forward,
  seal,
  get(node, [given, fallback]: Entry) {
    const key = node.currentOf(given);
    const value = node.target.get(key, ABSENT);
    return value === ABSENT ? fallback : node.child(key, value);
  },
  first: readEntry,
  last: readEntry,
  at: readEntry,
  floor: readEntry,
  ceiling: readEntry,
  lower: readEntry,
  higher: readEntry,
  range: (node, args: unknown[], name) =>
    (forward(node, args, name) as Sealed).mapValues((value, key) => node.child(key, value)),
  entries: iterate,
  values: iterate,
  entriesReversed: iterate,
  valuesReversed: iterate,
  walk(node, [visit]: [Visitor<unknown, unknown>]) {
    for (const entry of node.target.seal()) if (visit(node.childFrom(entry), entry[0])) return true;
    return false;
  },
  deleteAll(node, [keys]: [Iterable<unknown>], name) {
    checkIterable(node.target, name, keys, 'keys');
    for (const key of [...keys]) node.delete(key);
    return node.draft;
  },
  merge(node, [other, resolve]: [unknown, ((...args: unknown[]) => unknown)?]) {
    const { target } = node;
    // `resolve` runs for every key before the first write, so nothing changes if it throws.
    const merged = node.base
      .clear()
      .merge(other, resolve)
      .mapValues((value, key) =>
        resolve && target.has(key) ? resolve(node.child(key, target.get(key)), value, key) : value,
      );
    for (const [key, value] of merged) node.set(key, value);
    return node.draft;
  },
});

export class NativeMapNode extends KeyedNode<Map<unknown, unknown>> {
  target = this.base;
  private isWritten = false;

  protected makeDraft(): unknown {
    return nativeDraft(this);
  }

  protected newTable(): Table<DraftNode> {
    return new Map();
  }

  /** A native iterator sees later writes, so it needs the copy too. */
  copied(): Map<unknown, unknown> {
    if (this.target === this.base) this.target = (watchBase(this), new Map(this.base));
    return this.target;
  }

  protected override writable(): Table<unknown> {
    this.isWritten = true;
    return this.copied();
  }

  assemble(settler: Settler): unknown {
    const { base, target } = this;
    let result: Map<unknown, unknown> | undefined;
    const isChanged = this.isWritten && target.size + base.size > 0;
    if (isChanged) result = settler.ending === this.scope ? target : new Map(target);
    this.children?.forEach((child, key) => {
      const value = settler.settle(child);
      if (value !== child.base) (result ??= new Map(base)).set(key, value);
    });
    return result ?? base;
  }
}

const iterateNative = (node: NativeMapNode, _: unknown, name: string): unknown =>
  entriesOf(node, node.copied(), name);

const nativeDraft = /* @__PURE__ */ facade<NativeMapNode>({
  ...KEYED,
  get(node, [given]: Entry) {
    const key = node.currentOf(given);
    return node.child(key, node.target.get(key));
  },
  keys: (node) => node.copied().keys(),
  entries: iterateNative,
  values: iterateNative,
  iterator: iterateNative,
  forEach: (node, [fn, self]: [(...args: unknown[]) => void, unknown]) =>
    node.copied().forEach((value, key) => fn.call(self, node.child(key, value), key, node.draft)),
});
