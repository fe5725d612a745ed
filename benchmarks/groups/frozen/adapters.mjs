import { entriesOf, range, words } from '../../data/keys.mjs';
import { keyKinds } from './keys.mjs';
import { drawProbes, sumOfValues } from './look-ups.mjs';

/** Uses every strategy first, so that no row profits from call sites that have seen only its own. */
function seasoned(adapter, customOptions) {
  const objects = (count) => range(count).map(() => ({}));
  const uses = [
    ...Object.values(keyKinds).map(({ keysOf }) => [keysOf(100)]),
    [objects(3)],
    [objects(100)],
    [words(100), customOptions],
  ];
  for (const [keys, options] of uses) {
    const entries = entriesOf(keys.slice(1)); // The first key misses.
    sumOfValues(adapter.from(entries, options), drawProbes(keys));
  }
  return adapter;
}

export const adapters = {
  async keepsake() {
    const { ignoreCaseComparer } = await import('@keepsake/core');
    const { FrozenMap } = await import('@keepsake/frozen');
    return seasoned({ from: FrozenMap.from }, { comparer: ignoreCaseComparer });
  },
  native: async () => seasoned({ from: (entries) => new Map(entries) }),
};
