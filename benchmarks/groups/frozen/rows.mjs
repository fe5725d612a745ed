import { entriesOf } from '../../data/keys.mjs';
import { keyKinds } from './keys.mjs';
import { drawProbes, LOOK_UPS, sumOfValues } from './look-ups.mjs';

const BREAK_EVEN_SIZES = [10, 100, 1_000, 10_000, 100_000];

/** A batch builds small maps again and again, until it has stored this many entries. */
const ENTRIES_BUILT = 10_000;

const lookUpRow = (role, keyKind, split) => ({
  name: `${role}, ${keyKind}`,
  tags: { role, keyKind },
  operations: () => LOOK_UPS,
  prepare(adapter, size) {
    const { stored, probes } = split(size);
    const map = adapter.from(entriesOf(stored));
    const batch = drawProbes(probes);
    return () => sumOfValues(map, batch);
  },
});

const hitsOf = (keysOf, probeFor) => (size) => {
  const stored = keysOf(size);
  return { stored, probes: stored.map(probeFor) };
};

/** An equal string that the engine has not interned, as one read from a file or a socket is. */
const copyOf = (text) => [...text].join('');

const buildRow = (keyKind, keysOf) => ({
  name: `build, ${keyKind}`,
  tags: { role: 'build', keyKind },
  defaultSizes: BREAK_EVEN_SIZES,
  operations: (size) => Math.ceil(ENTRIES_BUILT / size),
  prepare(adapter, size, count) {
    const entries = entriesOf(keysOf(size));
    return () => {
      let map;
      for (let i = 0; i < count; i++) map = adapter.from(entries);
      return map;
    };
  },
});

const kinds = Object.entries(keyKinds);

/** @type {import('../../harness/types.mjs').Row[]} */
export const rows = [
  ...kinds.map(([kind, { keysOf }]) => ({
    ...lookUpRow(
      'hit',
      kind,
      hitsOf(keysOf, (key) => key),
    ),
    defaultSizes: BREAK_EVEN_SIZES,
  })),
  ...kinds.map(([kind, { missesOf }]) => lookUpRow('miss', kind, missesOf)),
  ...['words', 'UUIDs'].map((kind) =>
    lookUpRow('hit on a copy', kind, hitsOf(keyKinds[kind].keysOf, copyOf)),
  ),
  ...kinds.map(([kind, { keysOf }]) => buildRow(kind, keysOf)),
];
