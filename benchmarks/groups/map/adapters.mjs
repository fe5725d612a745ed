// In `merge`, the second map's value wins.
import { add } from '../../data/checksums.mjs';

export const adapters = {
  async keepsake() {
    const { ImmutableMap } = await import('@keepsake/map');
    return {
      empty: () => ImmutableMap.empty(),
      from: (entries) => ImmutableMap.from(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      sum: (map) => map.reduce(add, 0),
      merge: (map, other) => map.merge(other),
      equals: (map, other) => map.equals(other),
      builder: () => ImmutableMap.builder(),
      builderAdd: (builder, entry) => builder.set(entry[0], entry[1]),
      seal: (builder) => builder.seal(),
    };
  },

  async immutable() {
    const { Map } = await import('immutable');
    return {
      empty: () => Map(),
      from: (entries) => Map(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      sum: (map) => map.reduce(add, 0),
      merge: (map, other) => map.merge(other),
      equals: (map, other) => map.equals(other),
      builder: () => Map().asMutable(),
      builderAdd: (builder, entry) => builder.set(entry[0], entry[1]),
      seal: (builder) => builder.asImmutable(),
    };
  },

  async seedtactics() {
    const { HashMap } = await import('@seedtactics/immutable-collections');
    return {
      empty: () => HashMap.empty(),
      from: (entries) => HashMap.from(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      sum: (map) => map.fold((sum, key, value) => add(sum, value), 0),
      merge: (map, other) => map.union(other),
    };
  },

  async hamt_plus() {
    const { default: hamt } = await import('hamt_plus');
    const setAll = (map, entries) => entries.forEach((entry) => map.set(entry[0], entry[1]));
    return {
      empty: () => hamt.empty,
      from: (entries) => hamt.make().mutate((map) => setAll(map, entries)),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      sum: (map) => map.fold(add, 0),
      builder: () => hamt.make().beginMutation(),
      builderAdd: (builder, entry) => builder.set(entry[0], entry[1]),
      seal: (builder) => builder.endMutation(),
    };
  },

  async rimbu() {
    const { HashMap } = await import('@rimbu/hashed');
    return {
      empty: () => HashMap.empty(),
      from: (entries) => HashMap.from(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.removeKey(key),
      sum(map) {
        let sum = 0;
        map.forEach((entry) => (sum = add(sum, entry[1])));
        return sum;
      },
      merge: (map, other) => map.addEntries(other),
      builder: () => HashMap.builder(),
      builderAdd: (builder, entry) => builder.addEntry(entry),
      seal: (builder) => builder.build(),
    };
  },

  async effect() {
    const Equal = await import('effect/Equal');
    const HashMap = await import('effect/HashMap');
    const Option = await import('effect/Option');
    // `fromIterable` and `union` copy a path for every entry; inside `mutate`, writes are in place.
    const setAll = (map, entries) =>
      HashMap.mutate(map, (draft) => HashMap.setMany(draft, entries));
    return {
      empty: () => HashMap.empty(),
      from: (entries) => setAll(HashMap.empty(), entries),
      get: (map, key) => Option.getOrUndefined(HashMap.get(map, key)),
      set: (map, key, value) => HashMap.set(map, key, value),
      delete: (map, key) => HashMap.remove(map, key),
      sum: (map) => HashMap.reduce(map, 0, add),
      merge: setAll,
      // `Equal.equals` memoises its answer for each pair; this is the comparison behind it.
      equals: (map, other) => map[Equal.symbol](other),
      builder: () => HashMap.beginMutation(HashMap.empty()),
      builderAdd: (builder, entry) => HashMap.set(builder, entry[0], entry[1]),
      seal: (builder) => HashMap.endMutation(builder),
    };
  },
};
