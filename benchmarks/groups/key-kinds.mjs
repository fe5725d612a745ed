import { integers, uuids, words } from '../data/keys.mjs';

const KEY_KINDS = { words, UUIDs: uuids, integers };

/** The row that `rowFor(keysOf)` makes, once for each kind of key. */
export function forEachKeyKind(rowFor) {
  return Object.entries(KEY_KINDS).map(([kind, keysOf]) => {
    const row = rowFor(keysOf);
    return { ...row, name: `${row.name}, ${kind}` };
  });
}
