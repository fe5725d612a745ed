// The part of IndexedDB that the storage uses. The packages compile without the DOM's types.

export interface Request<Result = unknown> {
  readonly result: Result;
  readonly error: Error | null;
  onsuccess: (() => void) | null;
  onerror: (() => void) | null;
}

export interface Factory {
  open(name: string): Request<Database> & { onupgradeneeded: (() => void) | null };
}

export interface Database {
  readonly objectStoreNames: { contains(name: string): boolean };
  onclose: (() => void) | null;
  onversionchange: (() => void) | null;
  createObjectStore(name: string): unknown;
  transaction(store: string, mode: Mode, options: { durability: 'strict' }): DatabaseTransaction;
  close(): void;
}

export type Mode = 'readonly' | 'readwrite';

export interface DatabaseTransaction {
  readonly error: Error | null;
  oncomplete: (() => void) | null;
  onabort: (() => void) | null;
  objectStore(name: string): ObjectStore;
  abort(): void;
  commit?(): void;
}

export interface ObjectStore {
  readonly transaction: DatabaseTransaction;
  get(key: string): Request;
  getAllKeys(): Request<unknown[]>;
  add(value: string, key: string): Request;
  put(value: string, key: string): Request;
  delete(keyOrRange: unknown): Request;
}

export interface KeyRanges {
  bound(lower: unknown, upper: unknown, isLowerOpen: boolean, isUpperOpen: boolean): unknown;
}
