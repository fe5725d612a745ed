// Recognises built-in objects from any realm, where `instanceof` sees only the current one.

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function';
}

/** An object made by a literal, `JSON.parse` or `Object.create(null)`. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** `'Date'`, `'Map'`, `'Uint8Array'` and so on. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === 'Date';
}

/** A base class whose instances inherit from `prototype` without running its constructor. */
export function inheriting<T>(prototype: object): new () => T {
  function Base(): void {}
  Base.prototype = prototype;
  return Base as unknown as new () => T;
}
