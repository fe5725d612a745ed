// Keepsake has four notions of "the same", and one function for each:
//
//   Identical        `Object.is`           One value. An update that stores it again is a no-op.
//   Equal as keys    `keysEqual`           They name one entry of a collection, as its comparer decides.
//                                          They may still differ: 'a' and 'A', or two users with one id.
//   Interchangeable  `areInterchangeable`  One is a faithful copy of the other, so keeping either
//                                          loses nothing. Only this may decide to drop a write.
//   The same row     `state/src/patch`     One is a later version of the other, in a sequence.
import { isObject, isPlainObject, tagOf } from '../arguments/natives';
import { enter, leave } from '../arguments/nesting';
import { traitsOf, type Traits, type UnsharedEntry } from '../collection/protocol';
import { unsharedBetween } from '../collection/unshared';
import { writesOf } from '../collection/writes-of';
import { sameComparer } from './comparer';
import { equals, isValueObject } from './equals';
import { structuralComparer } from './structural';

type Fields = Record<PropertyKey, unknown>;

/** The value objects that are being compared further up, each with its counterpart. */
type OpenPairs = Map<object, object> | undefined;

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
 * agree in their fields and getters too. Any other instance of a class stands only for itself.
 *
 * @throws RangeError for plain data that is cyclic or nested too deeply.
 */
export function areInterchangeable(a: unknown, b: unknown): boolean {
  return match(a, b, undefined);
}

function match(a: unknown, b: unknown, open: OpenPairs): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  enter('equals');
  try {
    if (Array.isArray(a)) return Array.isArray(b) && haveSameClass(a, b) && itemsMatch(a, b, open);
    if (isPlainObject(a)) return isPlainObject(b) && haveSameClass(a, b) && fieldsMatch(a, b, open);
    const traits = traitsOf(a);
    if (traits) return traits.kind === traitsOf(b)?.kind && contentsMatch(traits, a, b, open);
    if (!haveSameClass(a, b)) return false;
    return isValueObject(a) ? valueObjectsMatch(a, b, open) : nativesMatch(a, b, open);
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

function itemsMatch(a: ArrayLike<unknown>, b: ArrayLike<unknown>, open: OpenPairs): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!match(a[i], b[i], open)) return false;
  return true;
}

function fieldsMatch(a: Fields, b: Fields, open: OpenPairs): boolean {
  const [names, others] = [Object.keys(a), Object.keys(b)];
  if (names.length !== others.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (name !== others[i] || !match(a[name], b[name], open)) return false;
  }
  const [symbols, otherSymbols] = [symbolsOf(a), symbolsOf(b)];
  return (
    symbols.length === otherSymbols.length &&
    symbols.every((symbol, i) => symbol === otherSymbols[i] && match(a[symbol], b[symbol], open))
  );
}

function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length === 0) return symbols;
  return symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(object, symbol));
}

function contentsMatch(traits: Traits, a: object, b: object, open: OpenPairs): boolean {
  if (traits.shape === 'record') return fieldsMatch(a as Fields, b as Fields, open);
  if ((a as { size?: number }).size !== (b as { size?: number }).size) return false;
  if (traits.shape === 'sequence') return sequencesMatch(a as Sequence, b as Sequence, open);
  if (!haveSameKeyRule(a, b)) return false;
  const [before, after] = unsharedBetween(a, b);
  if (before.length !== after.length) return false;
  const entriesMatch = (x: UnsharedEntry, y: UnsharedEntry): boolean =>
    match(x.key, y.key, open) && (traits.shape === 'set' || match(x.value, y.value, open));
  // A frozen collection keeps the order that it was given, though its `equals` ignores it.
  if (!traits.ordered && writesOf(a) === 'key') return canPairUp(before, after, entriesMatch);
  return before.every(
    (entry, i) => entry.index === after[i].index && entriesMatch(entry, after[i]),
  );
}

function sequencesMatch(a: Sequence, b: Sequence, open: OpenPairs): boolean {
  // `diff` skips shared subtrees. If an edit shifts what follows it, the items are compared in turn.
  const edits = a.diff?.(b);
  if (edits?.every(({ removed, inserted }) => removed.length === inserted.length))
    return edits.every(({ removed, inserted }) => itemsMatch(removed, inserted, open));
  return itemsMatch(Array.from(a), Array.from(b), open);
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

function valueObjectsMatch(a: object, b: object, open: OpenPairs = new Map()): boolean {
  if (open.has(a)) return open.get(a) === b;
  if (!equals(a, b)) return false;
  open.set(a, b);
  const agree = fieldsMatch(a as Fields, b as Fields, open) && gettersMatch(a, b);
  open.delete(a);
  return agree;
}

/** Getters are the only view of `#private` fields. One that gives an object may make a new one each time. */
function gettersMatch(a: object, b: object): boolean {
  for (let from = Object.getPrototypeOf(a); from; from = Object.getPrototypeOf(from)) {
    for (const { get } of Object.values(Object.getOwnPropertyDescriptors(from))) {
      if (!get) continue;
      try {
        const [first, second] = [get.call(a), get.call(b)];
        if (!Object.is(first, second) && !(isObject(first) && isObject(second))) return false;
      } catch {
        return false;
      }
    }
  }
  return true;
}

function nativesMatch(a: object, b: object, open: OpenPairs): boolean {
  const tag = tagOf(a);
  // A subclass may hold more than its built-in does.
  if (a.constructor?.name !== tag) return false;
  if (tag === 'Date') return Object.is((a as Date).getTime(), (b as Date).getTime());
  if (ArrayBuffer.isView(a)) return tag !== 'DataView' && itemsMatch(a as never, b as never, open);
  if (tag !== 'Map' && tag !== 'Set') return false;
  // A map's pairs are flattened, so that it counts as one level of nesting.
  const itemsOf = (native: object): unknown[] =>
    Array.from(native as unknown[]).flat(tag === 'Map' ? 1 : 0);
  return itemsMatch(itemsOf(a), itemsOf(b), open);
}
