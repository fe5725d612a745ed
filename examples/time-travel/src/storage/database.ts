import { eraseJournal, indexedDbStorage, openJournal, type Journal } from '@keepsake/journal';
import type { History } from '../store/store';
import { migrate } from './migrate';

const place = { storage: indexedDbStorage('keepsake-time-travel'), key: 'cities' };

export function openHistory({ recover }: { recover: boolean }): Promise<Journal<History>> {
  return openJournal<History>({ ...place, version: 2, migrate, recover });
}

/** Works on a journal that cannot be opened. */
export function deleteHistory(): Promise<void> {
  return eraseJournal(place);
}
