import { message, wrongType } from '@keepsake/core/internal';
import { TRANSACT, type Outcome, type Transaction } from '../storage/transaction';
import { checked, type BuiltInStorage } from './built-in';
import { Connection } from './indexed-db-connection';
import type { KeyRanges, ObjectStore, Request } from './indexed-db-types';

declare const IDBKeyRange: KeyRanges;

const NOT_DONE: Outcome = { isDone: false, found: null };

/**
 * The storage to use in a browser: the IndexedDB database `name`, by default `'keepsake'`.
 * A save is one transaction, so a second writer is always noticed, and it resolves once it is on
 * the disk. The database is opened at the first call, and again if the browser closes it.
 *
 * @example
 * const journal = await openJournal<Root>({ storage: indexedDbStorage(), key: 'tracker' });
 */
export function indexedDbStorage(name: string = 'keepsake'): BuiltInStorage {
  if (typeof name !== 'string') throw wrongType('', 'indexedDbStorage', 'name', 'a string', name);
  const connection = new Connection(name);
  const storage = {
    getItem: async (key: string) =>
      ((await read(connection, (store) => store.get(key))) ?? null) as string | null,
    setItem: async (key: string, text: string) =>
      void (await transact(connection, { set: [[key, text]] })),
    removeItem: async (key: string) => void (await transact(connection, { remove: [key] })),
    keys: async () =>
      (await read(connection, (store) => store.getAllKeys())).filter(
        (key) => typeof key === 'string',
      ),
  };
  // Not enumerable: a wrapper that is made by spreading must not have saves go past its own methods.
  const value = (steps: Transaction): Promise<Outcome> => transact(connection, steps);
  return Object.defineProperty(checked('indexedDbStorage', storage), TRANSACT, { value });
}

function read<Result>(
  connection: Connection,
  ask: (store: ObjectStore) => Request<Result>,
): Promise<Result> {
  return new Promise((resolve, fail) => {
    function start(store: ObjectStore): void {
      const request = ask(store);
      request.onsuccess = () => resolve(request.result);
      store.transaction.onabort = () => fail(causeOfAbort(connection, store));
      // Otherwise it stays open until this tab next runs, and a frozen tab would block all others' saves.
      store.transaction.commit?.();
    }
    connection.begin({ mode: 'readonly', start, fail });
  });
}

function transact(connection: Connection, steps: Transaction): Promise<Outcome> {
  return new Promise((resolve, fail) => {
    function start(store: ObjectStore): void {
      const { transaction } = store;
      function write(): void {
        try {
          const { claimed, found } = requestAll(store, steps);
          transaction.oncomplete = () => resolve({ isDone: true, found: found?.result ?? null });
          transaction.onabort = () => {
            if (claimed?.error?.name === 'ConstraintError') resolve(NOT_DONE);
            else fail(causeOfAbort(connection, store));
          };
          // Otherwise the browser commits only once the page has heard of each request's success.
          transaction.commit?.();
        } catch (error) {
          fail(error);
          transaction.abort();
        }
      }
      transaction.onabort = () => fail(causeOfAbort(connection, store));
      const { expect = [] } = steps;
      if (expect.length === 0) return write();
      const requests = expect.map(([key]) => store.get(key));
      requests.at(-1)!.onsuccess = () => {
        if (expect.every(([, text], i) => (requests[i].result ?? null) === text)) write();
        else resolve(NOT_DONE);
      };
    }
    connection.begin({ mode: 'readwrite', start, fail });
  });
}

/** If the claim's key exists, its request fails, and that aborts the transaction. */
function requestAll(
  store: ObjectStore,
  { claim, set = [], remove = [], removePrefix, read }: Transaction,
): Record<'claimed' | 'found', Request | undefined> {
  const claimed = claim === undefined ? undefined : store.add('', claim);
  for (const [key, text] of set) store.put(text, key);
  for (const key of remove) store.delete(key);
  if (removePrefix !== undefined)
    store.delete(IDBKeyRange.bound(removePrefix, keyAfter(removePrefix), false, true));
  return { claimed, found: read === undefined ? undefined : store.get(read) };
}

/** The first key after all that start with `prefix`. An array sorts after all strings. */
function keyAfter(prefix: string): unknown {
  const stem = prefix.replace(/\uffff+$/, '');
  if (stem === '') return [];
  return stem.slice(0, -1) + String.fromCharCode(stem.charCodeAt(stem.length - 1) + 1);
}

function causeOfAbort(connection: Connection, { transaction: { error } }: ObjectStore): Error {
  // This is how Safari reports a connection that it has lost, which then fails for good.
  if (error?.name === 'UnknownError') connection.drop();
  return error ?? new Error(message('', 'indexedDbStorage', 'the browser aborted the transaction'));
}
