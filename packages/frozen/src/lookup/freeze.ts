import { type EqualityComparer } from '@keepsake/core';
import { storedKey } from '@keepsake/core/internal';
import { finderOf, type Finder } from './finder';
import { selectStrategy } from './select';
import { NOT_FOUND } from './strategies/strategy';

/** Distinct keys in the order they first came, a value for each, and the way to look one up. */
export interface Frozen<K, V> {
  readonly keys: readonly K[];
  readonly values: readonly V[];
  readonly finder: Finder;
}

/**
 * Takes over the arrays. Of equal keys it keeps the first, with the last one's value. A set passes
 * one array twice, and each member is then its own value.
 */
export function freeze<K, V>(keys: K[], values: V[], comparer: EqualityComparer<K>): Frozen<K, V> {
  for (let i = 0; i < keys.length; i++) if (keys[i] === 0) keys[i] = storedKey(comparer, keys[i]);
  let strategy = selectStrategy(keys, values, comparer);
  if (strategy.size < keys.length) {
    // Repeats pay for two more choices, so that distinct keys, the usual case, pay for nothing.
    [keys, values] = mergeRepeats(keys, values, comparer);
    strategy = selectStrategy(keys, values, comparer);
  }
  return { keys, values, finder: finderOf(strategy) };
}

function mergeRepeats<K, V>(keys: K[], values: V[], comparer: EqualityComparer<K>): [K[], V[]] {
  const isSet = Object.is(keys, values);
  const positions = selectStrategy(keys, Array.from(keys.keys()), comparer);
  const newPositions = new Int32Array(keys.length).fill(NOT_FOUND);
  const firstKeys: K[] = [];
  const lastValues = isSet ? (firstKeys as unknown as V[]) : [];
  keys.forEach((key, position) => {
    const shared = positions.get(key, position) as number; // The same for all equal keys.
    if (newPositions[shared] === NOT_FOUND) newPositions[shared] = firstKeys.push(key) - 1;
    if (!isSet) lastValues[newPositions[shared]] = values[position];
  });
  return [firstKeys, lastValues];
}
