import { structuralComparer } from '@keepsake/core';
import { enter, isObject, leave, message } from '@keepsake/core/internal';
import { layoutOf, type Collection } from '../containers/layout';
import { haveSameShape, Walk } from '../patch/diff';
import { unshared } from '../patch/match-entries';
import { type PatchOperation } from '../patch/operations';
import { toPlain } from '../plain/to-plain';
import { notJson, toJson } from './json';
import { pointerTo } from './pointer';

/** The operations of RFC 6902 that {@link toJsonPatch} gives. */
export type JsonPatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string };

/**
 * The JSON Patch (RFC 6902) that turns `toPlain(before)` into `toPlain(after)`. It costs what changed
 * in objects, records, sequences and maps with string keys, once a map's keys have been checked. Any
 * other changed container is replaced whole. A date becomes its ISO string.
 *
 * @throws TypeError for a new value that JSON cannot hold, with its pointer.
 * @example
 * toJsonPatch({ tags: ImmutableList.of('a') }, { tags: ImmutableList.of('a', 'b') })
 * // [{ op: 'add', path: '/tags/1', value: 'b' }]
 */
export function toJsonPatch<State>(before: State, after: State): JsonPatchOperation[] {
  const walk = new JsonWalk(Object.is);
  walk.visit(before, after);
  return walk.operations.flatMap(translate);
}

/** The maps whose plain form is known to be an object. Each vouches for the versions diffed with it. */
const stringKeyed = /* @__PURE__ */ new WeakSet<object>();

function hasStringKeys(map: Collection): boolean {
  // `reduce` is about twice as quick as `every`, and a map that fails is read whole anyway.
  if (!stringKeyed.has(map) && map.reduce((all, _, key) => all && typeof key === 'string', true))
    stringKeyed.add(map);
  return stringKeyed.has(map);
}

/** Whether `JSON.stringify` leaves out a member with this value, so that stored JSON never had it. */
function isLeftOut(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

class JsonWalk extends Walk {
  override visit(before: unknown, after: unknown): void {
    if (Object.is(before, after)) return;
    const layout = haveSameShape(before, after) ? layoutOf(before) : undefined;
    if (layout === 'sequence') return super.visit(before, after);
    const isObjectLike =
      layout === 'fields' || (layout === 'map' && hasStringKeys(before as Collection));
    if (isObjectLike && this.visitMembers(before, after, layout === 'map')) return;
    if (
      isObject(before) &&
      isObject(after) &&
      structuralComparer.equals(toPlain(before), toPlain(after))
    )
      return;
    this.operations.push({ op: 'replace', path: this.path.slice(), before, after });
  }

  /** Order means nothing in a JSON object. Gives false if a map has gained a key that is no string. */
  private visitMembers(before: unknown, after: unknown, isMap: boolean): boolean {
    const { operations, path } = this;
    const [oldEntries, newEntries] = unshared(before, after);
    if (isMap) {
      if (newEntries.some(({ key }) => typeof key !== 'string')) return false;
      stringKeyed.add(after as Collection);
    }
    const olds = new Map(oldEntries.map(({ key, value }) => [key, value]));
    const staying = new Set(newEntries.map(({ key }) => key));
    // Removals go first, so that a map that ignores case can take a key under another spelling.
    for (const { key, value } of oldEntries)
      if (!staying.has(key) && !isLeftOut(value))
        operations.push({ op: 'remove', path: [...path, key], before: value });
    enter('toJsonPatch');
    try {
      for (const { key, value } of newEntries) {
        const old = olds.get(key);
        if (Object.is(old, value) && olds.has(key)) continue;
        path.push(key);
        // `add` serves whether or not the stored JSON has the member.
        if (isLeftOut(old)) operations.push({ op: 'add', path: path.slice(), after: value });
        else this.visit(old, value);
        path.pop();
      }
    } finally {
      leave();
    }
    return true;
  }
}

const refuse = (problem: string): Error => new TypeError(message('', 'toJsonPatch', problem));

function translate(operation: PatchOperation): JsonPatchOperation[] {
  const { path } = operation;
  const symbolAt = path.findIndex((key) => typeof key === 'symbol');
  if (symbolAt >= 0) throw refuse(notJson(path[symbolAt], path.slice(0, symbolAt)));
  if (operation.op === 'remove') return [{ op: 'remove', path: pointerTo(path) }];
  if (operation.op !== 'splice')
    return [
      { op: operation.op, path: pointerTo(path), value: toJson(operation.after, path, refuse) },
    ];

  const { before, after } = operation;
  const pathOf = (i: number): unknown[] => path.with(-1, (path.at(-1) as number) + i);
  const operations = after.map((item, i): JsonPatchOperation => ({
    op: i < before.length ? 'replace' : 'add',
    path: pointerTo(pathOf(i)),
    value: toJson(item, pathOf(i), refuse),
  }));
  // Last first, which spares an array from moving items that are about to go.
  for (let i = before.length - 1; i >= after.length; i--)
    operations.push({ op: 'remove', path: pointerTo(pathOf(i)) });
  return operations;
}
