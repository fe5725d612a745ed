// What the storages that come with the journal have in common.
import { wrongType } from '@keepsake/core/internal';
import type { JournalStorage } from '../api';

/** A storage of this package. Its methods need no `this`, so it can be spread into a wrapper. */
export interface BuiltInStorage extends JournalStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<void>;
  removeItem(key: string): Promise<void>;
  /** The keys of all items, in no particular order. */
  keys(): Promise<string[]>;
}

/** `storage`, with methods that reject unless their arguments are strings. */
export function checked(owner: string, storage: BuiltInStorage): BuiltInStorage {
  function text(method: string, name: string, value: unknown): string {
    if (typeof value !== 'string') throw wrongType(owner, method, name, 'a string', value);
    return value;
  }
  return {
    ...storage,
    getItem: async (key) => storage.getItem(text('getItem', 'key', key)),
    setItem: async (key, value) =>
      storage.setItem(text('setItem', 'key', key), text('setItem', 'value', value)),
    removeItem: async (key) => storage.removeItem(text('removeItem', 'key', key)),
  };
}
