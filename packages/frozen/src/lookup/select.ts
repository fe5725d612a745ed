// Chooses a strategy from the keys. The trials behind the thresholds ran on Node 20.
import { defaultComparer, identityComparer, type EqualityComparer } from '@keepsake/core';
import { isObject, sameComparer } from '@keepsake/core/internal';
import { ByComparer } from './strategies/by-comparer';
import { DenseIntegers, isInt32 } from './strategies/dense-integers';
import { General } from './strategies/general';
import { SparseIntegers } from './strategies/sparse-integers';
import { type Strategy } from './strategies/strategy';
import { Strings } from './strategies/strings';
import { Tiny } from './strategies/tiny';

/** Up to here a scan of objects kept about level with a native `Map`. One of strings never did. */
const MAX_TINY_KEYS = 4;

/** Up to here the array, at 4 bytes a cell, is no larger than the sparse table at its largest. */
const MAX_CELLS_PER_KEY = 8;

/** Sampling led a native `Map` at 1,000 words or UUIDs, and lost to it at 10,000. */
const MAX_SAMPLED_KEYS = 2048;

export function selectStrategy<K>(
  keys: readonly K[],
  values: readonly unknown[],
  comparer: EqualityComparer<K>,
): Strategy {
  if (!goByIdentity(keys, comparer)) return new ByComparer(keys, values, comparer);
  return trySpecialised(keys, values) ?? new General(keys, values);
}

function trySpecialised(
  keys: readonly unknown[],
  values: readonly unknown[],
): Strategy | undefined {
  if (keys.length > 0 && keys.every(isInteger)) return tryIntegers(keys, values);
  if (keys.length > 0 && keys.length <= MAX_SAMPLED_KEYS && keys.every(isString)) {
    return Strings.tryBuild(keys, values);
  }
  return keys.length <= MAX_TINY_KEYS ? Tiny.tryBuild(keys, values) : undefined;
}

function tryIntegers(keys: readonly number[], values: readonly unknown[]): Strategy | undefined {
  const lowest = keys.reduce((a, b) => Math.min(a, b));
  const highest = keys.reduce((a, b) => Math.max(a, b));
  const isDense = highest - lowest < keys.length * MAX_CELLS_PER_KEY;
  return isDense && isInt32(lowest) && isInt32(highest)
    ? new DenseIntegers(keys, values, lowest, highest)
    : SparseIntegers.tryBuild(keys, values);
}

/** Whether `comparer` matches any probe to these keys as a native `Map` would. */
function goByIdentity<K>(keys: readonly K[], comparer: EqualityComparer<K>): boolean {
  if (sameComparer(comparer, defaultComparer)) return !keys.some(mayBeValueObject);
  return sameComparer(comparer, identityComparer);
}

function mayBeValueObject(key: unknown): boolean {
  return isObject(key) && typeof (key as { hashCode?: unknown }).hashCode === 'function';
}

function isInteger(key: unknown): key is number {
  return Number.isInteger(key);
}

function isString(key: unknown): key is string {
  return typeof key === 'string';
}
