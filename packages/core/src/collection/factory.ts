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
