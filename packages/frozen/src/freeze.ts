import { type EqualityComparer } from '@keepsake/core';
import { storedKey } from '@keepsake/core/internal';
import { Finder } from './finder';
import { selectStrategy } from './select';
import { NOT_FOUND, type Strategy } from './strategies/strategy';

/** Distinct keys in the order they first came, a value for each, and the way to find them. */
export interface Frozen<K, V> {
  readonly keys: readonly K[];
  readonly values: readonly V[];
  readonly finder: Finder;
}

/** Takes over both arrays. Of equal keys it keeps the first, with the last one's value. */
export function freeze<K, V>(keys: K[], values: V[], comparer: EqualityComparer<K>): Frozen<K, V> {
  for (let i = 0; i < keys.length; i++) if (keys[i] === 0) keys[i] = storedKey(comparer, keys[i]);
  let strategy = selectStrategy(keys, comparer);
  if (strategy.size < keys.length) {
    // Repeats are rare, so they pay for a second choice and distinct keys pay for nothing.
    [keys, values] = mergeRepeats(keys, values, strategy);
    strategy = selectStrategy(keys, comparer);
  }
  return { keys, values, finder: new Finder(strategy) };
}

function mergeRepeats<K, V>(keys: K[], values: V[], strategy: Strategy): [K[], V[]] {
  const distinctKeys: K[] = [];
  const lastValues: V[] = [];
  const newPositions = new Int32Array(keys.length).fill(NOT_FOUND);
  keys.forEach((key, position) => {
    const found = strategy.find(key);
    const shared = found === NOT_FOUND ? position : found; // An erratic comparer loses no key.
    if (newPositions[shared] === NOT_FOUND) newPositions[shared] = distinctKeys.push(key) - 1;
    lastValues[newPositions[shared]] = values[position];
  });
  return [distinctKeys, lastValues];
}
