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

const MAX_TINY_KEYS = 4;

/** Up to here the array, at 4 bytes a cell, is no larger than the sparse table at its largest. */
const MAX_CELLS_PER_KEY = 8;

const MAX_SAMPLE_DEPTH = 4;

export function selectStrategy<K>(keys: readonly K[], comparer: EqualityComparer<K>): Strategy {
  if (!goByIdentity(keys, comparer)) return new ByComparer(keys, comparer);
  return specialisedFor(keys) ?? new General(keys);
}

function specialisedFor(keys: readonly unknown[]): Strategy | undefined {
  if (keys.length <= MAX_TINY_KEYS) return Tiny.tryBuild(keys);
  if (keys.every(isInteger)) return forIntegers(keys);
  if (keys.every(isString)) return Strings.tryBuild(keys, MAX_SAMPLE_DEPTH);
  return undefined;
}

function forIntegers(keys: readonly number[]): Strategy | undefined {
  const lowest = keys.reduce((a, b) => Math.min(a, b));
  const highest = keys.reduce((a, b) => Math.max(a, b));
  const isDense = highest - lowest < keys.length * MAX_CELLS_PER_KEY;
  return isDense && isInt32(lowest) && isInt32(highest)
    ? new DenseIntegers(keys, lowest, highest)
    : SparseIntegers.tryBuild(keys);
}

/** Whether `comparer` matches any probe to these keys as a native `Map` would. */
function goByIdentity<K>(keys: readonly K[], comparer: EqualityComparer<K>): boolean {
  if (sameComparer(comparer, defaultComparer)) return !keys.some(hasEquals);
  return sameComparer(comparer, identityComparer);
}

/** True of every value object. */
function hasEquals(key: unknown): boolean {
  return isObject(key) && typeof (key as { equals?: unknown }).equals === 'function';
}

function isInteger(key: unknown): key is number {
  return Number.isInteger(key);
}

function isString(key: unknown): key is string {
  return typeof key === 'string';
}
