// A state while a JSON Patch is applied to it. The containers that have been written stay open, so
// that any number of writes copies an array or an object once. The state itself is never altered.
import { ABSENT, describe, REBUILD } from '@keepsake/core/internal';
import { childOf, isFlat } from '../containers/children';
import {
  isFixed,
  isFrozenKind,
  layoutOf,
  lengthOf,
  writesOf,
  type Collection,
  type Layout,
} from '../containers/layout';
import { ContainerWriter } from '../containers/writer';
import { type Allowance } from './allowance';
import { indexFor } from './pointer';

/** Copying or passing so many items of a sequence is charged as one value. */
const ITEMS_PER_VALUE = 32;

export class Document {
  /** Holds the state as its one item, so that the empty pointer needs no case of its own. */
  private readonly top: OpenContainer;

  constructor(state: unknown, allowance: Allowance) {
    this.top = new OpenContainer([state], allowance);
  }

  /** The value at `keys`, which must exist. */
  read(keys: readonly string[]): unknown {
    return this.top.read(['0', ...keys], 0);
  }

  add(keys: readonly string[], value: unknown): void {
    if (keys.length === 0) this.replace(keys, value);
    else this.parentOf(keys).add(keys.at(-1)!, value);
  }

  replace(keys: readonly string[], value: unknown): void {
    if (!Object.is(this.read(keys), value)) this.parentOf(keys).replace(keys.at(-1) ?? '0', value);
  }

  remove(keys: readonly string[]): void {
    if (keys.length === 0) throw new Error('the whole state cannot be removed');
    this.parentOf(keys).remove(keys.at(-1)!);
  }

  private parentOf(keys: readonly string[]): OpenContainer {
    return ['0', ...keys].slice(0, -1).reduce((parent, key) => parent.open(key), this.top);
  }
}

/** The layout of a container that a pointer can lead into. */
function layoutFor(value: unknown): Layout {
  const layout = layoutOf(value);
  const [key = ''] = layout === 'map' ? (value as Collection).keys() : [];
  if (layout && layout !== 'set' && typeof key === 'string') return layout;
  throw new Error(`a pointer cannot lead into ${describe(value)}`);
}

function keyFor(layout: Layout, token: string): string | number {
  return layout === 'sequence' ? indexFor(token) : token;
}

function existing(container: unknown, layout: Layout, token: string): unknown {
  const child = childOf(container, layout, keyFor(layout, token));
  if (child === ABSENT) throw absent(container, layout, token);
  return child;
}

function absent(container: unknown, layout: Layout, token: string): Error {
  return layout === 'sequence'
    ? new RangeError(`${describe(token)} is no index among ${lengthOf(container)} items`)
    : new Error(`there is no member ${describe(token)}`);
}

class OpenContainer {
  private readonly writer: ContainerWriter;
  private readonly children = new Map<string, OpenContainer>();

  constructor(
    private readonly original: unknown,
    private readonly allowance: Allowance,
  ) {
    const layout = layoutFor(original);
    // A frozen map would be rebuilt by every write.
    this.writer = isFrozenKind(original)
      ? new ContainerWriter(Object.fromEntries(original as Iterable<[string, unknown]>), 'fields')
      : new ContainerWriter(original, layout);
    if (isFlat(original, layout) || isFrozenKind(original))
      allowance.spend(
        layout === 'fields'
          ? Object.keys(original as object).length
          : lengthOf(original) / ITEMS_PER_VALUE,
      );
  }

  read(keys: readonly string[], depth: number): unknown {
    const token = keys[depth];
    const child = this.children.get(this.spelling(token));
    if (child && depth + 1 < keys.length) return child.read(keys, depth + 1);
    this.close(token);
    let value = this.child(token);
    for (const key of keys.slice(depth + 1)) {
      // A stack and a queue are walked to an index.
      if (writesOf(value) === 'top' || writesOf(value) === 'ends')
        this.allowance.spend(Math.min(indexFor(key) || 0, lengthOf(value)) / ITEMS_PER_VALUE);
      value = existing(value, layoutFor(value), key);
    }
    return value;
  }

  open(token: string): OpenContainer {
    const key = this.spelling(token);
    if (!this.children.has(key))
      this.children.set(key, new OpenContainer(this.child(key), this.allowance));
    return this.children.get(key)!;
  }

  replace(token: string, value: unknown): void {
    this.children.delete(this.spelling(token));
    this.writer.replace(keyFor(this.writer.layout, token), value);
  }

  add(token: string, value: unknown): void {
    const { contents, layout } = this.writer;
    if (layout !== 'sequence') {
      if (this.writer.get(token) === ABSENT) this.checkResizable();
      return this.replace(token, value);
    }
    const index = token === '-' ? lengthOf(contents) : indexFor(token);
    if (!(index <= lengthOf(contents))) throw absent(contents, layout, token);
    this.splice(index, 0, [value]);
  }

  remove(token: string): void {
    this.child(token);
    if (this.writer.layout === 'sequence') return this.splice(indexFor(token), 1, []);
    this.checkResizable();
    this.children.delete(this.spelling(token));
    this.writer.remove(token);
  }

  private splice(index: number, count: number, items: unknown[]): void {
    this.checkResizable();
    if (index < lengthOf(this.writer.contents)) this.closeAll(); // Their indices are about to shift.
    this.writer.splice(index, count, items);
  }

  private checkResizable(): void {
    if (isFixed(this.original)) throw new Error(`${describe(this.original)} keeps its shape`);
  }

  private child(token: string): unknown {
    const { writer } = this;
    const child = writer.get(keyFor(writer.layout, token));
    if (child === ABSENT) throw absent(writer.contents, writer.layout, token);
    return child;
  }

  /** A map may take several tokens for one key. */
  private spelling(token: string): string {
    const { contents, layout } = this.writer;
    return layout === 'map' ? (((contents as Collection).getKey(token) ?? token) as string) : token;
  }

  private close(token: string): void {
    const child = this.children.get(this.spelling(token));
    if (child) this.replace(token, child.finish());
  }

  private closeAll(): void {
    for (const token of this.children.keys()) this.close(token);
  }

  private finish(): unknown {
    this.closeAll();
    const written = this.writer.finish();
    if (!isFrozenKind(this.original)) return written;
    return (this.original as Collection)[REBUILD](Object.entries(written as object));
  }
}
