import { openJournal, type Journal } from '@keepsake/journal';
import localForage from 'localforage';
import type { History } from '../store/store';

// A journal needs room for two snapshots at once, which is more than localStorage allows.
const storage = localForage.createInstance({
  name: 'keepsake-time-travel',
  driver: localForage.INDEXEDDB,
});

export function openHistory({ recover }: { recover: boolean }): Promise<Journal<History>> {
  return openJournal<History>({ storage, key: 'cities', version: 1, recover });
}

/** Works on a journal that cannot be opened, since the database holds nothing else. */
export function deleteHistory(): Promise<void> {
  return storage.clear();
}
