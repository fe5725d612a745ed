// Keeps a connection to one IndexedDB database, and opens another when the browser has closed it.
import { describe, message } from '@keepsake/core/internal';
import type { Database, Factory, Mode, ObjectStore } from './indexed-db-types';

declare const indexedDB: Factory | null | undefined;

/** localForage's name for its store, so that a journal that was saved through it opens where it is. */
const STORE = 'keyvaluepairs';

/** With the default, a browser may report a transaction as complete before it is on the disk. */
const OPTIONS = { durability: 'strict' } as const;

interface Call {
  /** Is given the store, in a new transaction. */
  readonly start: (store: ObjectStore) => void;
  readonly fail: (error: unknown) => void;
  readonly mode: Mode;
}

export class Connection {
  private database: Database | undefined;
  /** The calls that wait for the database, while it is being opened. */
  private waiting: Call[] | undefined;

  constructor(private readonly name: string) {}

  /** Starts a transaction: before it returns if the database is open, and always in the order of the calls. */
  begin(call: Call): void {
    const { database } = this;
    if (database) {
      try {
        return this.start(database, call);
      } catch (error) {
        // Safari closes connections without an event.
        if ((error as Error).name !== 'InvalidStateError') return call.fail(error);
        this.drop(database);
      }
    }
    if (this.waiting) return void this.waiting.push(call);
    this.waiting = [call];
    try {
      this.open();
    } catch (error) {
      this.failAll(error);
    }
  }

  /** Makes the next call open the database again. Transactions that have begun go on. */
  drop(database = this.database): void {
    if (this.database === database) this.database = undefined;
    database?.close();
  }

  private start(database: Database, { start, mode }: Call): void {
    start(database.transaction(STORE, mode, OPTIONS).objectStore(STORE));
  }

  private open(): void {
    if (typeof indexedDB === 'undefined' || indexedDB === null)
      throw this.error('there is no indexedDB here. Open the journal only in a browser');
    const request = indexedDB.open(this.name);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => this.failAll(request.error);
    request.onsuccess = () => this.takeUp(request.result);
  }

  private takeUp(database: Database): void {
    if (!database.objectStoreNames.contains(STORE)) {
      // An upgrade would lock out the database's owner, who opens it by its version.
      database.close();
      const problem = `the database ${describe(this.name)} exists, and has no store '${STORE}'`;
      return this.failAll(this.error(`${problem}. Choose another name`));
    }
    // A connection that stayed open would block whoever deletes or upgrades the database.
    database.onclose = database.onversionchange = () => this.drop(database);
    this.database = database;
    for (const call of this.takeWaiting()) {
      try {
        this.start(database, call);
      } catch (error) {
        call.fail(error);
      }
    }
  }

  private failAll(error: unknown): void {
    for (const { fail } of this.takeWaiting()) fail(error);
  }

  private takeWaiting(): Call[] {
    const calls = this.waiting!;
    this.waiting = undefined;
    return calls;
  }

  private error(problem: string): Error {
    return new Error(message('', 'indexedDbStorage', problem));
  }
}
