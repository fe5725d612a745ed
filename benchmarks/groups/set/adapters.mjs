export const adapters = {
  async keepsake() {
    const { ImmutableSet } = await import('@keepsake/set');
    return {
      empty: () => ImmutableSet.empty(),
      from: (members) => ImmutableSet.from(members),
      has: (set, member) => set.has(member),
      add: (set, member) => set.add(member),
      delete: (set, member) => set.delete(member),
      union: (set, other) => set.union(other),
      intersection: (set, other) => set.intersection(other),
      difference: (set, other) => set.difference(other),
      builder: () => ImmutableSet.builder(),
      builderAdd: (builder, member) => builder.add(member),
      seal: (builder) => builder.seal(),
    };
  },

  async immutable() {
    const { Set } = await import('immutable');
    return {
      empty: () => Set(),
      from: (members) => Set(members),
      has: (set, member) => set.has(member),
      add: (set, member) => set.add(member),
      delete: (set, member) => set.delete(member),
      union: (set, other) => set.union(other),
      intersection: (set, other) => set.intersect(other),
      difference: (set, other) => set.subtract(other),
      builder: () => Set().asMutable(),
      builderAdd: (builder, member) => builder.add(member),
      seal: (builder) => builder.asImmutable(),
    };
  },

  async seedtactics() {
    const { HashSet } = await import('@seedtactics/immutable-collections');
    return {
      empty: () => HashSet.empty(),
      from: (members) => HashSet.from(members),
      has: (set, member) => set.has(member),
      add: (set, member) => set.add(member),
      delete: (set, member) => set.delete(member),
      union: (set, other) => set.union(other),
      intersection: (set, other) => set.intersection(other),
      difference: (set, other) => set.difference(other),
    };
  },

  async rimbu() {
    const { HashSet } = await import('@rimbu/hashed');
    return {
      empty: () => HashSet.empty(),
      from: (members) => HashSet.from(members),
      has: (set, member) => set.has(member),
      add: (set, member) => set.add(member),
      delete: (set, member) => set.remove(member),
      union: (set, other) => set.union(other),
      intersection: (set, other) => set.intersect(other),
      difference: (set, other) => set.difference(other),
      builder: () => HashSet.builder(),
      builderAdd: (builder, member) => builder.add(member),
      seal: (builder) => builder.build(),
    };
  },
};
