import { JournalError, type Journal } from '@keepsake/journal';
import { Timeline } from '@keepsake/state';
import { loadCities } from '../cities/load';
import { tableOf } from '../store/cities';
import { createStore, type History, type Store } from '../store/store';
import { autosave } from './autosave';
import { deleteHistory, openHistory } from './database';

/** What to do about the stored history. Only `recover` and `delete` can lose any of it. */
export type Choice = 'open' | 'recover' | 'delete' | 'ignore';

export interface Session {
  readonly store: Store;
  retrySave(): void;
}

/** Why the stored history did not open. It is as it was found. */
export interface Refusal {
  readonly problem: 'damaged' | 'beyond-recovery' | 'newer-version' | 'unavailable';
  readonly reason: string;
}

/** @throws if the cities are needed, and cannot be fetched. */
export async function startSession(choice: Choice): Promise<Session | Refusal> {
  if (choice === 'ignore') return { store: createStore(await newHistory()), retrySave() {} };

  let journal: Journal<History>;
  try {
    if (choice === 'delete') await deleteHistory();
    journal = await openHistory({ recover: choice === 'recover' });
  } catch (error) {
    const code = error instanceof JournalError ? error.code : undefined;
    const problem = code === 'damaged' || code === 'newer-version' ? code : 'unavailable';
    return { problem, reason: String(error) };
  }
  if (choice === 'recover' && !journal.restored)
    return { problem: 'beyond-recovery', reason: 'No whole snapshot was found.' };

  const store = createStore(journal.restored ?? (await newHistory()));
  return { store, retrySave: autosave(store, journal) };
}

async function newHistory(): Promise<History> {
  return Timeline.of(tableOf(await loadCities()));
}
