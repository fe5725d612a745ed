import { readSettings } from '@keepsake/codec/internal';
import { message, wrongType } from '@keepsake/core/internal';
import type { Journal, JournalOptions } from './api';
import { IdentityKeys } from './identity-keys';
import { OpenJournal } from './journal';
import { checkOptions, DEFAULT_MAX_ITEM_LENGTH } from './options';
import { load } from './read/load';
import { restore, type Restored } from './read/restore';
import { Items } from './storage/items';
import { Keeper } from './write/keeper';

/**
 * Opens the journal under `options.key`, and reads its state. It writes nothing, but the result of
 * a migration. `State` is taken on trust.
 *
 * Rejects with a {@link JournalError} if what is stored is damaged or newer, and otherwise with the
 * error of the storage, the codec or `migrate`.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'tracker' });
 * const store = configureStore({ reducer, preloadedState: journal.restored });
 * journal.follow(store, { onError: showProblem });
 */
export async function openJournal<State = unknown>(
  options: JournalOptions<State>,
): Promise<Journal<State>> {
  checkOptions('openJournal', options);
  const {
    storage,
    key,
    version = 0,
    migrate,
    recover = false,
    maxItemLength = DEFAULT_MAX_ITEM_LENGTH,
    ...codecOptions
  } = options;
  const settings = readSettings('openJournal', { ...codecOptions, formatVersion: 2 });
  const items = new Items(storage, key);
  const setup = { items, settings, keys: new IdentityKeys(), version, maxItemLength };
  const loaded = await load(items, recover);
  const read = (): Restored => restore(loaded, { ...setup, watcher: setup.keys, recover });
  const stored = loaded.generation || loaded.format1 ? read() : undefined;
  const recovered = loaded.isPartial || stored?.isPartial === true;
  const keeper = new Keeper(setup, loaded, stored, recovered);
  const open = (state: unknown): Journal<State> =>
    new OpenJournal(state, recovered, keeper, items) as Journal<State>;
  if (!stored || stored.version === version) return open(stored?.state);

  if (!migrate) {
    const problem = `the stored state has version ${stored.version}, and not ${version}. Pass migrate`;
    throw new TypeError(message('', 'openJournal', problem));
  }
  const migrated = await migrate(stored.state, stored.version);
  if (migrated === undefined && stored.state !== undefined)
    throw wrongType('', 'openJournal', 'the result of migrate', 'the new state', migrated);
  keeper.migrateTo(migrated, read);
  const journal = open(migrated);
  // The application can start all the same. Its first save or flush tries again, and reports.
  if (!recovered) await journal.save(migrated).catch(() => {});
  return journal;
}
