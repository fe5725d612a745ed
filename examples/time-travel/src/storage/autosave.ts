import { JournalError, shareJournal, type Journal } from '@keepsake/journal';
import type { MergeConflict } from '@keepsake/state';
import { conflictsFound, type Conflict } from '../store/conflicts';
import { savingChanged } from '../store/saving';
import { selectHistory } from '../store/selectors';
import { historyReplaced, type History, type Store } from '../store/store';

/**
 * Saves the cities and their undo history at every change, takes in what other tabs save, and keeps
 * the `saving` slice true. Returns a function that tries a failed save again.
 */
export function autosave(store: Store, journal: Journal<History>): () => void {
  let latest = store.getState().history;

  function onError(error: unknown): void {
    if (error instanceof JournalError && ['conflict', 'newer-version'].includes(error.code))
      store.dispatch(savingChanged({ status: 'ended' }));
    else if (error instanceof DOMException && error.name === 'QuotaExceededError')
      store.dispatch(savingChanged({ status: 'full' }));
    else store.dispatch(savingChanged({ status: 'failed', reason: String(error) }));
  }

  function onSaved(history: History): void {
    if (history === latest) store.dispatch(savingChanged({ status: 'saved' }));
  }

  function replace(history: History): void {
    latest = history; // What another tab has saved is no edit that waits to be saved.
    store.dispatch(historyReplaced(history));
  }

  function onConflict(conflicts: MergeConflict[]): void {
    store.dispatch(conflictsFound(conflicts.map(cellOf)));
  }

  store.dispatch(savingChanged({ status: 'saving' }));
  store.subscribe(() => {
    const { history, saving } = store.getState();
    if (history === latest) return;
    latest = history;
    // A problem shows until a save succeeds.
    if (saving.status === 'saved') store.dispatch(savingChanged({ status: 'saving' }));
  });
  shareJournal(journal, store, { select: selectHistory, replace, onError, onSaved, onConflict });

  return () => {
    const history = latest;
    journal.flush().then(() => onSaved(history), onError);
  };
}

/** Cities are never added or removed, so every path is `['present', 'entities', id, field]`. */
function cellOf({ path: [, , id, field], mine, theirs }: MergeConflict): Conflict {
  return { id, field, mine, theirs } as Conflict;
}
