import { checkFunction, isObject, message, wrongType } from '@keepsake/core/internal';
import { mergeVersions } from '@keepsake/state';
import type { Followed, Journal } from '../api';
import { checkStore, OpenJournal } from '../journal';
import type { ShareOptions } from './api';
import { Sharing, type Options } from './sharing';

const CALLBACKS = ['replace', 'onError', 'onSaved', 'select', 'resolve', 'onConflict'] as const;
const REQUIRED: readonly string[] = ['replace', 'onError'];
const OPTION_NAMES: readonly string[] = [...CALLBACKS, 'idOf'];

/**
 * Keeps `store` in step with the other tabs that share the journal's key, and saves it. Use it in the
 * place of `journal.follow`. What another tab saves is merged with this tab's unsaved changes, and
 * given to `replace`. Returns a function that stops it.
 *
 * If another tab clears the journal or stores a newer `version`, `onError` gets a `JournalError`,
 * and this tab saves nothing more.
 *
 * @throws TypeError unless the journal was opened on `indexedDbStorage`.
 * @example
 * shareJournal(journal, store, { replace: (state) => store.dispatch(replaced(state)), onError: showProblem });
 */
export function shareJournal<State, Whole, Row = Record<PropertyKey, unknown>>(
  journal: Journal<State>,
  store: Followed<Whole>,
  options: ShareOptions<State, Row> & { readonly select: (whole: Whole) => State },
): () => void;
export function shareJournal<State, Row = Record<PropertyKey, unknown>>(
  journal: Journal<State>,
  store: Followed<State>,
  options: ShareOptions<State, Row>,
): () => void;
export function shareJournal(
  journal: unknown,
  store: Followed<unknown>,
  given: unknown,
): () => void {
  if (!(journal instanceof OpenJournal))
    throw wrongType(
      '',
      'shareJournal',
      'journal',
      "what this package's openJournal resolved to",
      journal,
    );
  if (!journal.items.hasTransactions) {
    const reason = 'Only a storage with transactions can tell which of two tabs saved first';
    const problem = `the journal must be opened on indexedDbStorage(), with no wrapper. ${reason}`;
    throw new TypeError(message('', 'shareJournal', problem));
  }
  checkStore('', 'shareJournal', store);
  if (!isObject(given) || Object.keys(given).some((name) => !OPTION_NAMES.includes(name)))
    throw wrongType('', 'shareJournal', 'options', `{ ${OPTION_NAMES.join(', ')} }`, given);
  const options = given as Options;
  for (const name of CALLBACKS) {
    if (options[name] !== undefined || REQUIRED.includes(name))
      checkFunction('', 'shareJournal', options[name], name);
  }
  mergeVersions(0, 0, 0, { idOf: options.idOf }); // A wrong `idOf` is refused now, and not at the first merge.
  journal.checkOpen();
  if (journal.sharing?.isStopped === false)
    throw new TypeError(
      message('', 'shareJournal', 'the journal is shared already. Stop that first'),
    );
  return new Sharing(journal, store, options).start();
}
