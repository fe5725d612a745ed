// Equality by structure. Every container is read as `Parts`, so one routine compares them all and
// one hashes them all.
import {
  builtIn,
  builtInName,
  hashWith,
  keyRuleOf,
  sameComparer,
  type EqualityComparer,
} from './comparer';
import { foldCase } from './built-in-comparers';
import { type Contents } from '../collection/contents';
import { equals, isValueObject } from './equals';
import { hash } from './hash';
import { keyOrder, type KeyRule } from '../order/colliding-keys';
import { accumulate, combine, mix } from './mix';
import { isObject, isPlainObject, tagOf } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { traitsOf, type Traits } from '../collection/protocol';

interface Parts {
  /** Containers of different kinds are never equal. */
  readonly kind: string;
  readonly ordered: boolean;
  /** Missing where the container has values only. */
  readonly keys?: ArrayLike<unknown>;
  /** Missing where the container has keys only. */
  readonly values?: ArrayLike<unknown>;
  /** The key comparer of a hashed collection. */
  readonly comparer?: EqualityComparer<unknown> | undefined;
}

function fieldsOf(kind: string, object: object): Parts {
  const keys = Reflect.ownKeys(object).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(object, key),
  );
  return { kind, ordered: false, keys, values: keys.map((key) => Reflect.get(object, key)) };
}

function itemsOf({ kind, shape, ordered }: Traits, source: object): Parts {
  const { comparer } = source as Contents;
  const items = Array.from(source as Iterable<unknown[]>);
  if (shape === 'sequence') return { kind, ordered, values: items };
  if (shape === 'set') return { kind, ordered, comparer, keys: items };
  const keys = items.map((entry) => entry[0]);
  return { kind, ordered, comparer, keys, values: items.map((entry) => entry[1]) };
}

function partsOf(value: unknown): Parts | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return { kind: 'Array', ordered: true, values: value };
  const traits = traitsOf(value);
  if (traits)
    return traits.shape === 'record' ? fieldsOf(traits.kind, value) : itemsOf(traits, value);
  if (isValueObject(value)) return undefined;
  if (isPlainObject(value)) return fieldsOf('Object', value);
  const kind = tagOf(value);
  if (kind === 'Date') return { kind, ordered: true, values: [(value as Date).getTime()] };
  if (kind === 'Map') return itemsOf({ kind, shape: 'map', ordered: false }, value);
  if (kind === 'Set') return itemsOf({ kind, shape: 'set', ordered: false }, value);
  if (!ArrayBuffer.isView(value) || kind === 'DataView') return undefined;
  return { kind, ordered: true, values: value as Uint8Array };
}

/** A comparer that says more than "these are different objects" stays in charge of its keys. */
function keyComparerOf({ comparer }: Pick<Parts, 'comparer'>): EqualityComparer<unknown> {
  const name = comparer ? builtInName(comparer) : 'default';
  if (name === 'ignoreCase') return structuralIgnoringCase;
  return !comparer || name === 'default' || name === 'identity' ? structuralComparer : comparer;
}

const structuralIgnoringCase: EqualityComparer<unknown> = {
  equals: (a, b) => structuralEquals(foldCase(a), foldCase(b)),
  hash: (key) => structuralHash(foldCase(key)),
  compare: (a, b) => orderStructures(foldCase(a), foldCase(b)),
};

function countOf(parts: Parts): number {
  return (parts.keys ?? parts.values)!.length;
}

function samePart(
  a: Parts,
  i: number,
  b: Parts,
  j: number,
  keys: EqualityComparer<unknown>,
): boolean {
  return (
    (!a.keys || keys.equals(a.keys[i], b.keys![j])) &&
    (!a.values || structuralEquals(a.values[i], b.values![j]))
  );
}

/** Pairs each part of `a` with a distinct part of `b`: distinct keys can be equal in structure. */
function matchInAnyOrder(a: Parts, b: Parts, keys: EqualityComparer<unknown>): boolean {
  const unmatched = new Map<number, number[]>();
  for (let j = countOf(b) - 1; j >= 0; j--) {
    const code = hashWith(keys, b.keys![j]);
    const candidates = unmatched.get(code);
    if (candidates) candidates.push(j);
    else unmatched.set(code, [j]);
  }
  for (let i = 0; i < countOf(a); i++) {
    const candidates = unmatched.get(hashWith(keys, a.keys![i])) ?? [];
    let at = candidates.length - 1;
    while (at >= 0 && !samePart(a, i, b, candidates[at], keys)) at--;
    if (at < 0) return false;
    candidates.splice(at, 1);
  }
  return true;
}

function structuralEquals(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  const a = partsOf(first);
  const b = a && partsOf(second);
  if (!a || !b) return equals(first, second);
  if (a.kind !== b.kind || countOf(a) !== countOf(b)) return false;
  if (a.comparer && !sameComparer(a.comparer, b.comparer!)) return false;
  const keys = keyComparerOf(a);
  enter('structuralComparer.equals');
  try {
    if (!a.ordered) return matchInAnyOrder(a, b, keys);
    for (let i = 0; i < countOf(a); i++) if (!samePart(a, i, b, i, keys)) return false;
    return true;
  } finally {
    leave();
  }
}

function structuralHash(value: unknown): number {
  const parts = partsOf(value);
  if (!parts) return hash(value);
  const keys = keyComparerOf(parts);
  let code = 1;
  enter('structuralComparer.hash');
  try {
    for (let i = 0; i < countOf(parts); i++) {
      const keyCode = parts.keys ? hashWith(keys, parts.keys[i]) : 0;
      const valueCode = parts.values ? structuralHash(parts.values[i]) : 0;
      code = accumulate(code, combine(keyCode, valueCode), parts.ordered);
    }
  } finally {
    leave();
  }
  return mix(code);
}

function shapeOf(key: unknown): Traits['shape'] | undefined {
  if (Array.isArray(key)) return 'sequence';
  if (traitsOf(key) || isValueObject(key)) return traitsOf(key)?.shape;
  if (isPlainObject(key)) return 'record';
  const tag = isObject(key) && tagOf(key);
  return tag === 'Map' ? 'map' : tag === 'Set' ? 'set' : undefined;
}

function structuralRuleOf(container: Pick<Parts, 'comparer'>): KeyRule {
  return [keyRuleOf(container)[0], keyRuleOf({ comparer: keyComparerOf(container) })[1]];
}

const orderStructures = /* @__PURE__ */ keyOrder(shapeOf, structuralRuleOf);

/**
 * Like the default comparer, but also looks inside arrays, plain objects, dates, typed arrays and
 * native maps and sets, at any depth and through collections. Do not mutate what you use as a key.
 */
export const structuralComparer: Required<EqualityComparer<unknown>> = /* @__PURE__ */ builtIn(
  'structural',
  { equals: structuralEquals, hash: structuralHash, compare: orderStructures },
);
