import { readSettings } from '@keepsake/codec/internal';
import { ABSENT, message, wrongType } from '@keepsake/core/internal';
import type { Journal, JournalOptions } from './api';
import { IdentityKeys } from './identity-keys';
import { OpenJournal, type Opening } from './journal';
import { checkOptions, DEFAULT_MAX_ITEM_LENGTH } from './options';
import { load } from './read/load';
import { restore, type Restored } from './read/restore';
import { Items } from './storage/items';
import { type Setup } from './write/entries';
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
  const { keeper, isMigrated, recovered } = await openKeeper(setup, migrate, recover);
  const restored = keeper.last === ABSENT ? undefined : keeper.last;
  const journal = new OpenJournal(restored, recovered, keeper, () =>
    openKeeper(setup, migrate, false),
  );
  // The application can start all the same. Its first save or flush tries again, and reports.
  if (isMigrated && !recovered) await journal.save(restored).catch(() => {});
  return journal as Journal<State>;
}

/** Reads what is stored, and migrates it in memory. */
async function openKeeper(
  setup: Setup,
  migrate: JournalOptions<unknown>['migrate'],
  recover: boolean,
): Promise<Opening> {
  const { items, keys, version } = setup;
  const loaded = await load(items, recover);
  const read = (): Restored => restore(loaded, { ...setup, watcher: keys, recover });
  const stored = loaded.generation || loaded.format1 ? read() : undefined;
  const recovered = loaded.isPartial || stored?.isPartial === true;
  const keeper = new Keeper(setup, loaded, stored, recovered);
  if (!stored || stored.version === version) return { keeper, recovered, isMigrated: false };

  if (!migrate) {
    const problem = `the stored state has version ${stored.version}, and not ${version}. Pass migrate`;
    throw new TypeError(message('', 'openJournal', problem));
  }
  const migrated = await migrate(stored.state, stored.version);
  if (migrated === undefined && stored.state !== undefined)
    throw wrongType('', 'openJournal', 'the result of migrate', 'the new state', migrated);
  keeper.migrateTo(migrated, read);
  return { keeper, recovered, isMigrated: true };
}
