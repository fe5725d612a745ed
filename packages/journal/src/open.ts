import { readSettings } from '@keepsake/codec/internal';
import { checkFunction, isObject, message, wrongType } from '@keepsake/core/internal';
import type { Journal, JournalOptions } from './api';
import { OpenJournal } from './journal';
import { Keeper } from './keeper';
import { load } from './storage/load';
import { Records } from './storage/records';

const OPTION_NAMES = [
  'storage',
  'key',
  'version',
  'migrate',
  'recover',
  'comparers',
  'types',
  'maxWork',
];

/**
 * Opens the journal under `options.key`, and reads its state. It writes nothing, but the result of
 * a migration. `State` is taken on trust.
 *
 * Rejects with a {@link JournalError} if what is stored is damaged or newer, and otherwise with the
 * error of the storage, the codec or `migrate`.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: localStorage, key: 'tracker' });
 * const store = configureStore({ reducer, preloadedState: journal.restored });
 * journal.follow(store, { onError: showProblem });
 */
export async function openJournal<State = unknown>(
  options: JournalOptions<State>,
): Promise<Journal<State>> {
  checkOptions(options);
  const { storage, key, version = 0, migrate, recover = false, ...codecOptions } = options;
  const settings = readSettings('openJournal', codecOptions);
  const records = new Records(storage, key);
  const loaded = await load(records, recover);
  const keeper = new Keeper(records, settings, version, loaded);
  const open = (state: unknown): Journal<State> =>
    new OpenJournal(state, keeper, records) as Journal<State>;
  if (loaded.snapshot === undefined) return open(undefined);

  const [stored, storedVersion] = keeper.restore(loaded.snapshot, loaded.deltas);
  if (storedVersion === version) return open(stored);
  if (!migrate) {
    const problem = `the stored state has version ${storedVersion}, and not ${version}. Pass migrate`;
    throw new TypeError(message('', 'openJournal', problem));
  }
  const migrated = await migrate(stored, storedVersion);
  if (migrated === undefined && stored !== undefined)
    throw wrongType('', 'openJournal', 'the result of migrate', 'the new state', migrated);
  const journal = open(migrated);
  // The application can start all the same. Its first save or flush tries again, and reports.
  if (!loaded.isPartial) await journal.save(migrated).catch(() => {});
  return journal;
}

function checkOptions(options: JournalOptions<unknown>): void {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw wrongType('', 'openJournal', name, expected, value);
  };
  if (!isObject(options) || Object.keys(options).some((name) => !OPTION_NAMES.includes(name)))
    refuse('options', `{ ${OPTION_NAMES.join(', ')} }`, options);
  const { storage, key, version = 0, migrate, recover = false } = options;
  for (const name of ['getItem', 'setItem', 'removeItem'] as const)
    checkFunction('', 'openJournal', storage?.[name], `storage.${name}`);
  if (typeof key !== 'string') refuse('key', 'a string', key);
  if (!Number.isSafeInteger(version)) refuse('version', 'an integer', version);
  if (migrate !== undefined) checkFunction('', 'openJournal', migrate, 'migrate');
  if (typeof recover !== 'boolean') refuse('recover', 'a boolean', recover);
}
