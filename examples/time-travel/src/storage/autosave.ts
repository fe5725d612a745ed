import { JournalError, type Journal } from '@keepsake/journal';
import { savingChanged } from '../store/saving';
import { selectHistory } from '../store/selectors';
import type { History, Store } from '../store/store';

/**
 * Saves the cities and their undo history at every change, and keeps the `saving` slice true.
 * Returns a function that tries a failed save again.
 */
export function autosave(store: Store, journal: Journal<History>): () => void {
  let latest: History | undefined;

  function onError(error: unknown): void {
    if (error instanceof JournalError && error.code === 'conflict')
      store.dispatch(savingChanged({ status: 'conflict' }));
    else if (error instanceof DOMException && error.name === 'QuotaExceededError')
      store.dispatch(savingChanged({ status: 'full' }));
    else store.dispatch(savingChanged({ status: 'failed', reason: String(error) }));
  }

  /** `follow` reports only failures, and `flush` tells of success. A problem shows until then. */
  function confirm(): void {
    const { history, saving } = store.getState();
    latest = history;
    if (saving.status === 'saved' || saving.status === 'off')
      store.dispatch(savingChanged({ status: 'saving' }));
    journal.flush().then(() => {
      if (history === latest) store.dispatch(savingChanged({ status: 'saved' }));
    }, onError);
  }

  journal.follow(store, { select: selectHistory, onError });
  store.subscribe(() => {
    if (store.getState().history !== latest) confirm();
  });
  confirm();
  return confirm;
}
