import { isKind, type Traits } from './protocol';

export interface Guards<Collection> {
  is(value: unknown): value is Collection;
  [Symbol.hasInstance](value: unknown): value is Collection;
}

/** Completes a collection's statics with `is` and `instanceof`. */
export function factory<Factory extends Guards<unknown>>(
  traits: Traits,
  statics: Omit<Factory, keyof Guards<unknown>>,
): Factory {
  const is = (value: unknown): boolean => isKind(value, traits);
  return { ...statics, is, [Symbol.hasInstance]: is } as unknown as Factory;
}

/**
 * Freezes a value that a whole program shares, such as the empty list, so that a stray
 * `Object.assign` cannot spoil it for everyone. Freezing every version would slow each update.
 */
export const shared: <T>(value: T) => T = Object.freeze;
