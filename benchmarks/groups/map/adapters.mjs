// In `merge`, the second map's value wins. `point` makes the library's own kind of compound key.

export const adapters = {
  async keepsake() {
    const { ImmutableMap } = await import('@keepsake/map');
    const { tuple } = await import('@keepsake/core');
    return {
      point: (x, y) => tuple(x, y),
      hasIdentityKeys: true,
      empty: () => ImmutableMap.empty(),
      from: (entries) => ImmutableMap.from(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      fold: (map, step) => map.reduce(step, 0),
      merge: (map, other) => map.merge(other),
      equals: (map, other) => map.equals(other),
      builder: () => ImmutableMap.builder(),
      builderAdd: (builder, entry) => builder.set(entry[0], entry[1]),
      seal: (builder) => builder.seal(),
    };
  },

  async immutable() {
    const { List, Map } = await import('immutable');
    return {
      point: (x, y) => List([x, y]),
      hasIdentityKeys: true,
      empty: () => Map(),
      from: (entries) => Map(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      fold: (map, step) => map.reduce(step, 0),
      merge: (map, other) => map.merge(other),
      equals: (map, other) => map.equals(other),
      builder: () => Map().asMutable(),
      builderAdd: (builder, entry) => builder.set(entry[0], entry[1]),
      seal: (builder) => builder.asImmutable(),
    };
  },

  async seedtactics() {
    const { HashMap, hashValues } = await import('@seedtactics/immutable-collections');
    class Point {
      constructor(x, y) {
        this.x = x;
        this.y = y;
      }
      hash() {
        return hashValues(this.x, this.y);
      }
      compare(other) {
        return this.x - other.x || this.y - other.y;
      }
    }
    return {
      point: (x, y) => new Point(x, y),
      empty: () => HashMap.empty(),
      from: (entries) => HashMap.from(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      fold: (map, step) => map.fold((sum, key, value) => step(sum, value), 0),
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
      fold: (map, step) => map.fold(step, 0),
      builder: () => hamt.make().beginMutation(),
      builderAdd: (builder, entry) => builder.set(entry[0], entry[1]),
      seal: (builder) => builder.endMutation(),
    };
  },

  async rimbu() {
    const { HashMap } = await import('@rimbu/hashed');
    return {
      point: (x, y) => [x, y],
      empty: () => HashMap.empty(),
      from: (entries) => HashMap.from(entries),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.removeKey(key),
      fold(map, step) {
        let sum = 0;
        map.forEach((entry) => (sum = step(sum, entry[1])));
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
      point: (x, y) => [x, y],
      empty: () => HashMap.empty(),
      from: (entries) => setAll(HashMap.empty(), entries),
      get: (map, key) => Option.getOrUndefined(HashMap.get(map, key)),
      set: (map, key, value) => HashMap.set(map, key, value),
      delete: (map, key) => HashMap.remove(map, key),
      fold: (map, step) => HashMap.reduce(map, 0, step),
      merge: setAll,
      // `Equal.equals` memoises its answer for each pair; this is the comparison behind it.
      equals: (map, other) => map[Equal.symbol](other),
      builder: () => HashMap.beginMutation(HashMap.empty()),
      builderAdd: (builder, entry) => HashMap.set(builder, entry[0], entry[1]),
      seal: (builder) => HashMap.endMutation(builder),
    };
  },
};
