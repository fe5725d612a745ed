import { type Receiver } from '../../arguments/checks';
import { readComparer, type ComparerOptions } from '../../arguments/options';
import { defaultComparer, type EqualityComparer } from '../../equality/comparer';
import { type Editable } from '../api';
import { factory, shared, type Guards } from '../factory';
import { type Traits } from '../protocol';

type Options = ComparerOptions<unknown> | number;

/** The statics of a hashed set, given how to make an empty one and how to read items as one. */
export function hashedSetFactory<Factory extends Guards<unknown>>(
  traits: Traits,
  emptyUnder: (comparer: EqualityComparer<unknown>) => Editable<unknown>,
  toSet: (
    receiver: Receiver,
    method: string,
    items: Iterable<unknown>,
    comparer: EqualityComparer<unknown>,
  ) => unknown,
): Factory {
  const usualEmpty = shared(emptyUnder(defaultComparer));
  const empty = (method: string, options?: Options): Editable<unknown> => {
    const comparer = readComparer(traits, method, options);
    return comparer === defaultComparer ? usualEmpty : emptyUnder(comparer);
  };
  return factory<Guards<unknown>>(traits, {
    empty: (options?: Options) => empty('empty', options),
    from: (items: Iterable<unknown>, options?: Options) =>
      toSet(traits.kind, 'from', items, readComparer(traits, 'from', options, items)),
    of: (...items: unknown[]) => toSet(traits.kind, 'of', items, defaultComparer),
    builder: (options?: Options) => empty('builder', options).toBuilder(),
  }) as Factory;
}
