// Keepsake has four notions of "the same", and one function for each:
//
//   Identical        `Object.is`           One value. An update that stores it again is a no-op.
//   Equal as keys    `keysEqual`           They name one entry of a collection, as its comparer decides.
//                                          They may still differ: 'a' and 'A', or two users with one id.
//   Interchangeable  `areInterchangeable`  One is a faithful copy of the other, so keeping either
//                                          loses nothing. Only this may decide to drop a write.
//                                          A merge uses `haveSameData`, which overlooks the order of
//                                          an object's fields, since that order is not merged.
//   The same row     `patch/rows.ts`       One is a later version of the other, in a sequence.
import { isObject, isPlainObject, tagOf } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { traitsOf, type Traits, type UnsharedEntry } from '../collection/protocol';
import { unsharedBetween } from '../collection/unshared';
import { writesOf } from '../collection/writes-of';
import { sameComparer } from './comparer';
import { equals, isValueObject } from './equals';
import { structuralComparer } from './structural';

type Fields = Record<PropertyKey, unknown>;

interface Comparison {
  readonly countsFieldOrder: boolean;
  /** The value objects that are being compared further up, each with its counterpart. */
  openPairs?: Map<object, object>;
}

interface Keyed {
  readonly comparer?: object;
  readonly compare?: object;
}

interface Sequence extends Iterable<unknown> {
  diff?(other: unknown): { removed: readonly unknown[]; inserted: readonly unknown[] }[];
}

/** Whether two maps or sets tell their keys apart, or sort them, by one comparer or comparator. */
export function haveSameKeyRule(a: Keyed, b: Keyed): boolean {
  return sameComparer(a.comparer ?? a.compare!, b.comparer ?? b.compare!);
}

/**
 * Whether `a` and `b` hold the same data at every depth: kinds, comparers, the spelling of keys and
 * the order of fields included. Parts that they share are skipped. Value objects must be equal, and
 * agree in their fields and getters too. One that shows neither stands only for itself, as does any
 * other instance of a class.
 *
 * @throws RangeError for plain data that is cyclic or nested too deeply.
 */
export function areInterchangeable(a: unknown, b: unknown): boolean {
  return match(a, b, { countsFieldOrder: true });
}

/** As {@link areInterchangeable}, but `{ a, b }` matches `{ b, a }`. */
export function haveSameData(a: unknown, b: unknown): boolean {
  return match(a, b, { countsFieldOrder: false });
}

function match(a: unknown, b: unknown, how: Comparison): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  enter('equals');
  try {
    if (Array.isArray(a)) return Array.isArray(b) && haveSameClass(a, b) && itemsMatch(a, b, how);
    if (isPlainObject(a)) return isPlainObject(b) && haveSameClass(a, b) && fieldsMatch(a, b, how);
    const traits = traitsOf(a);
    if (traits) return traits.kind === traitsOf(b)?.kind && contentsMatch(traits, a, b, how);
    if (!haveSameClass(a, b)) return false;
    return isValueObject(a) ? valueObjectsMatch(a, b, how) : nativesMatch(a, b, how);
  } finally {
    leave();
  }
}

/** Built-in classes go by name, because each realm (an iframe, a Jest test) has its own. */
function haveSameClass(a: object, b: object): boolean {
  const [first, second] = [Object.getPrototypeOf(a), Object.getPrototypeOf(b)];
  if (first === second) return true;
  const tag = tagOf(a);
  return first?.constructor?.name === tag && second?.constructor?.name === tag;
}

function itemsMatch(a: ArrayLike<unknown>, b: ArrayLike<unknown>, how: Comparison): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!match(a[i], b[i], how)) return false;
  return true;
}

function fieldsMatch(a: Fields, b: Fields, how: Comparison): boolean {
  const [names, others] = [Object.keys(a), Object.keys(b)];
  if (names.length !== others.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    const isShared =
      name === others[i] ||
      (!how.countsFieldOrder && Object.prototype.propertyIsEnumerable.call(b, name));
    if (!isShared || !match(a[name], b[name], how)) return false;
  }
  const [symbols, otherSymbols] = [symbolsOf(a), symbolsOf(b)];
  return (
    symbols.length === otherSymbols.length &&
    symbols.every((symbol, i) => symbol === otherSymbols[i] && match(a[symbol], b[symbol], how))
  );
}

function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length === 0) return symbols;
  return symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(object, symbol));
}

function contentsMatch(traits: Traits, a: object, b: object, how: Comparison): boolean {
  if (traits.shape === 'record') return fieldsMatch(a as Fields, b as Fields, how);
  if ((a as { size?: number }).size !== (b as { size?: number }).size) return false;
  if (traits.shape === 'sequence') return sequencesMatch(a as Sequence, b as Sequence, how);
  if (!haveSameKeyRule(a, b)) return false;
  const [before, after] = unsharedBetween(a, b);
  if (before.length !== after.length) return false;
  const entriesMatch = (x: UnsharedEntry, y: UnsharedEntry): boolean =>
    match(x.key, y.key, how) && (traits.shape === 'set' || match(x.value, y.value, how));
  // A frozen collection keeps the order that it was given, though its `equals` ignores it.
  if (!traits.ordered && writesOf(a) === 'key') return canPairUp(before, after, entriesMatch);
  return before.every(
    (entry, i) => entry.index === after[i].index && entriesMatch(entry, after[i]),
  );
}

function sequencesMatch(a: Sequence, b: Sequence, how: Comparison): boolean {
  // `diff` skips shared subtrees. If an edit shifts what follows it, the items are compared in turn.
  const edits = a.diff?.(b);
  if (edits?.every(({ removed, inserted }) => removed.length === inserted.length))
    return edits.every(({ removed, inserted }) => itemsMatch(removed, inserted, how));
  return itemsMatch(Array.from(a), Array.from(b), how);
}

/** Copies of keys that go by identity hash to other places, so they are found by their structure. */
function canPairUp(
  before: readonly UnsharedEntry[],
  after: readonly UnsharedEntry[],
  entriesMatch: (a: UnsharedEntry, b: UnsharedEntry) => boolean,
): boolean {
  const labelOf = ({ key }: UnsharedEntry): unknown =>
    isObject(key) ? structuralComparer.hash(key) : key;
  const unpaired = new Map<unknown, UnsharedEntry[]>();
  for (const entry of after) {
    const label = labelOf(entry);
    if (!unpaired.get(label)?.push(entry)) unpaired.set(label, [entry]);
  }
  return before.every((entry) => {
    const candidates = unpaired.get(labelOf(entry)) ?? [];
    const at = candidates.findLastIndex((candidate) => entriesMatch(entry, candidate));
    return at >= 0 && candidates.splice(at, 1).length > 0;
  });
}

function valueObjectsMatch(a: object, b: object, how: Comparison): boolean {
  const pairs = (how.openPairs ??= new Map());
  if (pairs.has(a)) return pairs.get(a) === b;
  const getters = gettersOf(a);
  // With all of its state hidden, nothing shows that it is more than equal as a key.
  if (getters.length + Object.keys(a).length === 0 || !equals(a, b)) return false;
  pairs.set(a, b);
  const agree =
    fieldsMatch(a as Fields, b as Fields, how) && getters.every((get) => getterAgrees(get, a, b));
  pairs.delete(a);
  return agree;
}

/** Getters are the only view of `#private` fields. The last prototype is `Object.prototype`. */
function gettersOf(object: object): (() => unknown)[] {
  const getters: (() => unknown)[] = [];
  let from = Object.getPrototypeOf(object);
  for (; from && Object.getPrototypeOf(from); from = Object.getPrototypeOf(from)) {
    for (const { get } of Object.values(Object.getOwnPropertyDescriptors(from)))
      if (get) getters.push(get);
  }
  return getters;
}

/** A getter that gives an object may make a new one each time, so objects are not compared. */
function getterAgrees(get: () => unknown, a: object, b: object): boolean {
  try {
    const [first, second] = [get.call(a), get.call(b)];
    return Object.is(first, second) || (isObject(first) && isObject(second));
  } catch {
    return false;
  }
}

function nativesMatch(a: object, b: object, how: Comparison): boolean {
  const tag = tagOf(a);
  // A subclass may hold more than its built-in does.
  if (a.constructor?.name !== tag) return false;
  if (tag === 'Date') return Object.is((a as Date).getTime(), (b as Date).getTime());
  if (ArrayBuffer.isView(a)) return tag !== 'DataView' && itemsMatch(a as never, b as never, how);
  if (tag !== 'Map' && tag !== 'Set') return false;
  // A map's pairs are flattened, so that it counts as one level of nesting.
  const itemsOf = (native: object): unknown[] =>
    Array.from(native as unknown[]).flat(tag === 'Map' ? 1 : 0);
  return itemsMatch(itemsOf(a), itemsOf(b), how);
}
