/**
 * `indexedDbStorage()`, `fileStorage(folder)`, `localStorage`, or another storage of redux-persist's
 * kind. Each method may be async. `setItem` must store an item whole or not at all.
 */
interface JournalStorage {
    /** A missing item is `null` or `undefined`. */
    getItem(key: string): string | null | undefined | PromiseLike<unknown>;
    setItem(key: string, value: string): unknown;
    removeItem(key: string): unknown;
}

/** A storage of this package. Its methods need no `this`, so it can be spread into a wrapper. */
interface BuiltInStorage extends JournalStorage {
    getItem(key: string): Promise<string | null>;
    setItem(key: string, value: string): Promise<void>;
    removeItem(key: string): Promise<void>;
    /** The keys of all items, in no particular order. */
    keys(): Promise<string[]>;
}

/**
 * A storage with a file for each item, in `folder`, which the first write creates. A write that has
 * resolved outlasts a killed process and a power cut. Any string serves as a key, on any file system.
 *
 * @example
 * import { fileStorage } from '@keepsake/collections/node';
 *
 * const journal = await openJournal<Root>({ storage: fileStorage('data'), key: 'tracker' });
 */
declare function fileStorage(folder: string): BuiltInStorage;

export { fileStorage };
