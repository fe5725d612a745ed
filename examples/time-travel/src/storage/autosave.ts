import { JournalError, type Journal } from '@keepsake/journal';
import { savingChanged } from '../store/saving';
import { selectHistory } from '../store/selectors';
import type { History, Store } from '../store/store';

/**
 * Saves the cities and their undo history at every change, and keeps the `saving` slice true.
 * Returns a function that tries a failed save again.
 */
export function autosave(store: Store, journal: Journal<History>): () => void {
  let latest = store.getState().history;

  function onError(error: unknown): void {
    if (error instanceof JournalError && error.code === 'conflict')
      store.dispatch(savingChanged({ status: 'conflict' }));
    else if (error instanceof DOMException && error.name === 'QuotaExceededError')
      store.dispatch(savingChanged({ status: 'full' }));
    else store.dispatch(savingChanged({ status: 'failed', reason: String(error) }));
  }

  function onSaved(history: History): void {
    if (history === latest) store.dispatch(savingChanged({ status: 'saved' }));
  }

  store.dispatch(savingChanged({ status: 'saving' }));
  store.subscribe(() => {
    const { history, saving } = store.getState();
    if (history === latest) return;
    latest = history;
    // A problem shows until a save succeeds.
    if (saving.status === 'saved') store.dispatch(savingChanged({ status: 'saving' }));
  });
  journal.follow(store, { select: selectHistory, onError, onSaved });

  return () => {
    const history = latest;
    journal.flush().then(() => onSaved(history), onError);
  };
}
