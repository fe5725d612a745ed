// Not public API: the packages built on this engine pin its exact version.
export { buildTrie, idleBuilders } from './build';
export { combineTries } from './set-algebra';
export { diffTries, unsharedEntries } from './diff';
export { triesEqual } from './equal';
export { KEYS, PAIRS, TrieIterator, VALUES } from './iterator';
export { lookup, lookupKey } from './lookup';
export { rootOf, type Root, type Trie } from './node';
export { transformTrie } from './transform';
export { foldNode, walkNode } from './walk';
export { TrieWriter, writerOf, written } from './write';
