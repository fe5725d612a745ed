// Pays for hashing and comparing keys before a collection does it. References let a short input
// describe a key with 2^40 leaves, and hashes are the same in every run, so collisions can be crafted.
import { structuralComparer, type EqualityComparer } from '@keepsake/core';
import { builtInName, hashWith, isObject, keysEqual } from '@keepsake/core/internal';
import { type Timeline } from '@keepsake/state';
import { costOfDigits, type Budget } from './budget';
import { tagFor } from '../format/classify';
import { checkDepth } from '../error';
import { TIMELINE } from '../format/tags';
import { comparerOf, contentsOf, hasEntries, KINDS, type Kind } from '../format/kinds';

type Comparer = EqualityComparer<unknown>;

/** Hashing or comparing one value takes about as long as copying this many array slots. */
const VISIT = 16;

/** What is known of the keys under one comparer, in all the collections of one input. */
interface Ledger {
  /** The distinct keys that could share a bucket, by hash. */
  readonly buckets: Map<number, unknown[]>;
  /** The weight of the costliest key whose hash is not cached. */
  heaviest: number;
}

/** Whether `comparer` may look inside any object, and not only inside value objects. */
function looksInside(comparer: object): boolean {
  const name = builtInName(comparer);
  return name !== 'default' && name !== 'id' && name !== 'ignoreCase' && name !== 'identity';
}

function weighPrimitive(value: unknown): number {
  if (typeof value === 'bigint') return VISIT + costOfDigits(value.toString(16).length);
  return VISIT + (typeof value === 'string' ? value.length : 0);
}

export class KeyCosts {
  /** What each instance of a user's class was revived from, which stands in for its contents. */
  readonly sources = new Map<object, unknown>();
  private readonly ledgers = new Map<object, Ledger>();
  private readonly deepWeights = new Map<object, number>();
  private readonly shallowWeights = new Map<object, number>();

  constructor(private readonly budget: Budget) {}

  /** Pays for one key of a new collection of `size` keys. */
  insert(kind: Kind, comparer: object, key: unknown, size: number): void {
    const weight = this.weighKey(comparer, key, 0);
    // A primitive is spelt out wherever it is used, so it costs no more than reading it did.
    const cost = isObject(key) ? weight : 0;
    if (kind.keyRule === 'compare') return this.budget.spend(cost * Math.log2(size + 2));
    this.budget.spend(cost);
    const ledger = this.ledgerOf(comparer);
    const isCached = isObject(key) && !looksInside(comparer);
    if (!isCached) ledger.heaviest = Math.max(ledger.heaviest, weight);
    if (isObject(key) || !(comparer as Comparer).compare) {
      this.scanBucket(ledger, comparer as Comparer, key, weight);
    }
  }

  /** Pays for finding or writing `keys` in `container`, which may hash a neighbour again. */
  lookUp(container: object, keys: Iterable<unknown>): void {
    const kind = KINDS.get(tagFor(container));
    const comparer = kind && comparerOf(container, kind);
    if (!comparer) return;
    for (const key of keys) this.insert(kind, comparer, key, (container as Set<unknown>).size);
    this.budget.spend(this.ledgerOf(comparer).heaviest);
  }

  private ledgerOf(comparer: object): Ledger {
    let ledger = this.ledgers.get(comparer);
    if (!ledger) this.ledgers.set(comparer, (ledger = { buckets: new Map(), heaviest: 0 }));
    return ledger;
  }

  /** Pays for comparing `key` with every other key that has its hash. */
  private scanBucket({ buckets }: Ledger, comparer: Comparer, key: unknown, weight: number): void {
    const code = hashWith(comparer, key);
    const bucket = buckets.get(code);
    if (!bucket) return void buckets.set(code, [key]);
    this.budget.spend(bucket.length * weight);
    if (!bucket.some((other) => keysEqual(comparer, other, key))) bucket.push(key);
  }

  private weighKey(comparer: object, key: unknown, depth: number): number {
    if (!isObject(key)) return weighPrimitive(key);
    if (builtInName(comparer) === 'identity') return VISIT;
    return this.weigh(key, looksInside(comparer), depth);
  }

  /** The cost of visiting all of `value`, with a shared part counted each time it is reached. */
  private weigh(value: unknown, isDeep: boolean, depth: number): number {
    if (!isObject(value)) return weighPrimitive(value);
    if (!isDeep && typeof (value as { hashCode?: unknown }).hashCode !== 'function') return VISIT;
    const weights = isDeep ? this.deepWeights : this.shallowWeights;
    let weight = weights.get(value);
    if (weight === undefined) {
      weights.set(value, (weight = VISIT + this.weighContents(value, isDeep, depth)));
    }
    return weight;
  }

  private weighContents(value: object, isDeep: boolean, depth: number): number {
    if (this.sources.has(value)) {
      checkDepth(depth);
      return this.weigh(this.sources.get(value), true, depth + 1);
    }
    const tag = tagFor(value);
    const kind = KINDS.get(tag);
    if (!kind && tag !== TIMELINE) return ((value as Partial<Uint8Array>).length ?? 0) * VISIT;
    checkDepth(depth);
    let total = 0;
    if (!kind) {
      const { size, present } = value as Timeline<unknown>;
      total = this.weigh(present, isDeep, depth + 1);
      for (let step = 0; step < size; step++) {
        total += this.weigh((value as Timeline<unknown>).at(step), isDeep, depth + 1);
        total += weighPrimitive((value as Timeline<unknown>).labelAt(step));
      }
      return total;
    }
    const own = comparerOf(value, kind);
    const keysAreDeep = isDeep || (own !== undefined && looksInside(own));
    const isHashed = (kind.shape === 'map' || kind.shape === 'set') && kind.keyRule !== 'compare';
    const hasher = isDeep && !(own && looksInside(own)) ? structuralComparer : (own as Comparer);
    const collisions = new Map<number, number>();
    for (const item of contentsOf(value, kind) as Iterable<unknown[]>) {
      this.budget.spend(VISIT);
      const key = hasEntries(kind) ? item[0] : item;
      let weight = this.weigh(key, keysAreDeep, depth + 1);
      if (hasEntries(kind)) weight += this.weigh(item[1], isDeep, depth + 1);
      if (isHashed && isObject(key)) {
        // Comparing two such containers tries each entry against all that share its hash.
        this.budget.spend(this.weigh(key, keysAreDeep, depth + 1));
        const code = hashWith(hasher, key);
        const earlier = collisions.get(code) ?? 0;
        collisions.set(code, earlier + 1);
        weight *= 2 * earlier + 1; // The first n odd numbers add up to n squared.
      }
      total += weight;
    }
    return total;
  }
}
