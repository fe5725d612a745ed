import { identityComparer } from '@keepsake/core';
import { ABSENT, HAS_PRIVATE_FIELDS, storedKey } from '@keepsake/core/internal';
import { lookupKey } from '@keepsake/hamt';
import { Dispatcher } from './dispatcher';
import { type Strategy } from './strategies/strategy';

/** How a frozen collection finds a key. */
export type Finder = Pick<Dispatcher, 'get' | 'trie'>;

export function finderOf(strategy: Strategy): Finder {
  const dispatcher = new Dispatcher(strategy);
  if (HAS_PRIVATE_FIELDS) return dispatcher;
  // Only a closure then hides the typed arrays, at which a deep freezer would throw.
  return { trie: dispatcher.trie, get: (probe, fallback) => dispatcher.get(probe, fallback) };
}

/** The stored key that equals `probe`. Without a trie, that can only be the probe itself. */
export function findKey<K>(finder: Finder, probe: K): K | undefined {
  if (finder.trie) return lookupKey(finder.trie, probe) as K | undefined;
  return finder.get(probe, ABSENT) === ABSENT
    ? undefined
    : (storedKey(identityComparer, probe) as K);
}
