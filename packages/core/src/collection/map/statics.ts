import { type Receiver } from '../../arguments/checks';
import { readComparer, type ComparerOptions } from '../../arguments/options';
import { defaultComparer, type EqualityComparer } from '../../equality/comparer';
import { type Editable } from '../api';
import { factory, shared, type Guards } from '../factory';
import { type Traits } from '../protocol';
import { type Entries, type MapBuilder } from './api';
import { groupInto, objectEntries } from './sources';

type Options = ComparerOptions<unknown> | number;
type AnyEntries = Entries<unknown, unknown>;
type AnyMap = Editable<MapBuilder<unknown, unknown[], unknown>>;

/** The statics of a hashed map, given how to make an empty one and how to read entries as one. */
export function hashedMapFactory<Factory extends Guards<unknown>>(
  traits: Traits,
  emptyUnder: (comparer: EqualityComparer<unknown>) => AnyMap,
  toMap: (
    receiver: Receiver,
    method: string,
    entries: AnyEntries,
    comparer: EqualityComparer<unknown>,
  ) => unknown,
): Factory {
  const { kind } = traits;
  const usualEmpty = shared(emptyUnder(defaultComparer));
  const empty = (method: string, options?: Options): AnyMap => {
    const comparer = readComparer(traits, method, options);
    return comparer === defaultComparer ? usualEmpty : emptyUnder(comparer);
  };
  return factory<Guards<unknown>>(traits, {
    empty: (options?: Options) => empty('empty', options),
    from: (entries: AnyEntries, options?: Options) =>
      toMap(kind, 'from', entries, readComparer(traits, 'from', options, entries)),
    of: (...entries: [unknown, unknown][]) => toMap(kind, 'of', entries, defaultComparer),
    fromObject: (object: Record<string, unknown>, options?: Options) =>
      toMap(
        kind,
        'fromObject',
        objectEntries(kind, object),
        readComparer(traits, 'fromObject', options),
      ),
    groupBy: (items: Iterable<unknown>, keyOf: () => unknown, options?: Options) =>
      groupInto(kind, empty('groupBy', options).toBuilder(), items, keyOf).seal(),
    builder: (options?: Options) => empty('builder', options).toBuilder(),
  }) as Factory;
}
