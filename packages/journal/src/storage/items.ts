// The items of one journal in a storage, by name.
import { describe } from '@keepsake/core/internal';
import type { JournalStorage } from '../api';
import { JournalError } from '../error';
import { announce } from './channel';
import { FORMAT, unframe } from './frame';
import { randomId } from './layout';
import { TRANSACT, type Outcome, type Transaction, type Transactional } from './transaction';

/** The ways in which storages list their keys: localForage's, AsyncStorage's and the Web's. */
interface Listing {
  keys?(): unknown;
  getAllKeys?(): unknown;
  key?(index: number): unknown;
  readonly length?: unknown;
}

/** The storage reported no error, and yet does not have what it was given. */
export class NotKeptError extends Error {}

export class Items {
  readonly hasTransactions: boolean;
  /** No name has a colon, so no two keys share an item. */
  readonly prefix: string;
  /** Tells this journal's own announcements from those of other tabs. */
  readonly sender = randomId();

  constructor(
    private readonly storage: JournalStorage,
    private readonly key: string,
  ) {
    this.prefix = `keepsake:${key}:`;
    this.hasTransactions = typeof (storage as Partial<Transactional>)[TRANSACT] === 'function';
  }

  /** The framed text, or `null`. */
  async get(name: string): Promise<unknown> {
    return (await this.storage.getItem(this.prefix + name)) ?? null;
  }

  /**
   * Writes an item and reads it back, since some storages swallow their errors.
   * Gives false if another writer has replaced it meanwhile.
   *
   * @param before what the item held until now
   */
  async put(name: string, framed: string, before: unknown = null): Promise<boolean> {
    await this.storage.setItem(this.prefix + name, framed);
    if (this.hasTransactions) return true;
    const found = (await this.storage.getItem(this.prefix + name)) ?? null;
    if (found === framed) return true;
    if (found !== before && (found === null || unframe(name, found))) return false;
    const problem = `the storage did not keep the item '${this.prefix + name}'`;
    const causes =
      "It may be full. Or it keeps nothing, as redux-persist's storage does on a server";
    throw new NotKeptError(this.sentence(`was not saved: ${problem}. ${causes}`));
  }

  remove(name: string): unknown {
    return this.storage.removeItem(this.prefix + name);
  }

  /** Only if `hasTransactions`. It takes names in the place of keys. */
  transact({ expect, claim, set, remove, removePrefix, read }: Transaction): Promise<Outcome> {
    const { prefix } = this;
    return (this.storage as unknown as Transactional)[TRANSACT]({
      expect: expect?.map(([name, text]) => [prefix + name, text]),
      claim: claim && prefix + claim,
      set: set?.map(([name, text]) => [prefix + name, text]),
      remove: remove?.map((name) => prefix + name),
      removePrefix: removePrefix && prefix + removePrefix,
      read: read && prefix + read,
    });
  }

  /** Tells the tabs that share this journal to look at it. They need transactions, so others need no telling. */
  announce(): void {
    if (this.hasTransactions) announce(this.prefix, this.sender);
  }

  /** The names of all items, or none if the storage cannot list its keys. */
  async names(): Promise<string[]> {
    const { prefix } = this;
    const keys = await keysOf(this.storage as Listing).catch(() => []);
    return keys
      .flatMap((key) =>
        typeof key === 'string' && key.startsWith(prefix) ? key.slice(prefix.length) : [],
      )
      .filter((name) => !name.includes(':'));
  }

  /** The body of what `get` found. It throws unless that is a whole item of `format`. */
  bodyOf(name: string, found: unknown, format = FORMAT): string {
    if (found === null) throw this.damage(name, 'is missing');
    const item = unframe(name, found);
    if (item?.format === format) return item.body;
    if (!item || item.format <= FORMAT) throw this.damage(name, 'is cut short or altered');
    const problem = `is in format ${item.format}; this release reads up to ${FORMAT}`;
    throw this.error('newer-version', problem);
  }

  damage(name: string, problem: string): JournalError {
    return this.damaged(`the item '${this.prefix + name}' ${problem}`);
  }

  damaged(problem: string, cause?: unknown): JournalError {
    const advice = 'Open it with recover: true to get the newest state before the damage';
    return this.error('damaged', `is damaged: ${problem}. ${advice}`, cause);
  }

  conflict(): JournalError {
    const problem = 'was written by another writer, such as a second tab. Open it again to go on';
    return this.error('conflict', problem);
  }

  error(code: JournalError['code'], problem: string, cause?: unknown): JournalError {
    const options = cause === undefined ? undefined : { cause };
    return new JournalError(code, this.sentence(problem), options);
  }

  sentence(predicate: string): string {
    return `The journal ${describe(this.key)} ${predicate}`;
  }
}

async function keysOf(storage: Listing): Promise<unknown[]> {
  const { length } = storage;
  if (typeof length === 'number' && typeof storage.key === 'function')
    return Array.from({ length }, (_, index) => storage.key!(index));
  return Array.from(((await (storage.getAllKeys?.() ?? storage.keys?.())) ?? []) as unknown[]);
}
