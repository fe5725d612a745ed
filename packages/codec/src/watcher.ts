/** Is told what is written or read, which the journal needs to know to keep keys that go by identity. */
export interface Watcher {
  object(value: object): void;
  /** An object that is a key or a member. A native map or set has no comparer. */
  key(key: object, comparer: object | undefined): void;
}
