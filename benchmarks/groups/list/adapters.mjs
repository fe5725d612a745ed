export const adapters = {
  async keepsake() {
    const { ImmutableList } = await import('@keepsake/list');
    return {
      empty: () => ImmutableList.empty(),
      from: (items) => ImmutableList.from(items),
      get: (list, index) => list.get(index),
      set: (list, index, item) => list.set(index, item),
      push: (list, item) => list.push(item),
      unshift: (list, item) => list.unshift(item),
      pop: (list) => list.pop(),
      insert: (list, index, item) => list.insert(index, item),
      remove: (list, index) => list.removeAt(index),
      splice: (list, index, count, items) => list.replaceRange(index, index + count, items),
      slice: (list, start, end) => list.slice(start, end),
      concat: (list, other) => list.concat(other),
      fold: (list, step) => list.reduce(step, 0),
      map: (list, transform) => list.map(transform),
      builder: () => ImmutableList.builder(),
      builderAdd: (builder, item) => builder.push(item),
      seal: (builder) => builder.seal(),
    };
  },

  async immutable() {
    const { List } = await import('immutable');
    return {
      linear: ['insert', 'remove', 'splice', 'concat'],
      empty: () => List(),
      from: (items) => List(items),
      get: (list, index) => list.get(index),
      set: (list, index, item) => list.set(index, item),
      push: (list, item) => list.push(item),
      unshift: (list, item) => list.unshift(item),
      pop: (list) => list.pop(),
      insert: (list, index, item) => list.insert(index, item),
      remove: (list, index) => list.remove(index),
      splice: (list, index, count, items) => list.splice(index, count, ...items),
      slice: (list, start, end) => list.slice(start, end),
      concat: (list, other) => list.concat(other),
      fold: (list, step) => list.reduce(step, 0),
      map: (list, transform) => list.map(transform),
      builder: () => List().asMutable(),
      builderAdd: (builder, item) => builder.push(item),
      seal: (builder) => builder.asImmutable(),
    };
  },

  async list() {
    const loaded = await import('list');
    const L = loaded.default ?? loaded; // Node loads its CommonJS build, and a bundler its module.
    // It has no splice, and these two cut and rejoin the list even when given nothing to do.
    const removeRange = (list, index, count) => (count === 0 ? list : L.remove(index, count, list));
    const insertAll = (list, index, items) =>
      items.length === 0 ? list : L.insertAll(index, L.from(items), list);
    return {
      // Version 2.0.19 misplaces items after slicing and joining 100,000; 30,000 come out right.
      isKnownWrong: (rowName, size) => rowName === 'slice and concat' && size > 30_000,
      empty: () => L.empty(),
      from: (items) => L.from(items),
      get: (list, index) => L.nth(index, list),
      set: (list, index, item) => L.update(index, item, list),
      push: (list, item) => L.append(item, list),
      unshift: (list, item) => L.prepend(item, list),
      pop: (list) => L.pop(list),
      insert: (list, index, item) => L.insert(index, item, list),
      remove: (list, index) => L.remove(index, 1, list),
      splice: (list, index, count, items) =>
        insertAll(removeRange(list, index, count), index, items),
      slice: (list, start, end) => L.slice(start, end, list),
      concat: (list, other) => L.concat(list, other),
      fold: (list, step) => L.foldl(step, 0, list),
      map: (list, transform) => L.map(transform, list),
    };
  },

  async rimbu() {
    const { List } = await import('@rimbu/list');
    return {
      empty: () => List.empty(),
      from: (items) => List.from(items),
      get: (list, index) => list.get(index),
      set: (list, index, item) => list.updateAt(index, item),
      push: (list, item) => list.append(item),
      unshift: (list, item) => list.prepend(item),
      pop: (list) => list.take(list.length - 1),
      insert: (list, index, item) => list.insert(index, [item]),
      remove: (list, index) => list.remove(index),
      splice: (list, index, count, items) => list.splice({ index, remove: count, insert: items }),
      slice: (list, start, end) => list.slice({ start, amount: end - start }),
      concat: (list, other) => list.concat(other),
      fold(list, step) {
        let sum = 0;
        list.forEach((item) => (sum = step(sum, item)));
        return sum;
      },
      map: (list, transform) => list.map(transform),
      builder: () => List.builder(),
      builderAdd: (builder, item) => builder.append(item),
      seal: (builder) => builder.build(),
    };
  },

  // A vector changes size only at its end; `cons` and `concat` give sequences, not vectors.
  // `f2` and `f3` are mori's entry points for a fixed number of arguments, which skip a dispatch.
  async mori() {
    const { default: mori } = await import('mori');
    const empty = mori.vector();
    return {
      toIterable: (list) => mori.intoArray(list),
      empty: () => empty,
      from: (items) => mori.into(empty, items),
      get: (list, index) => mori.nth.f2(list, index),
      set: (list, index, item) => mori.assoc.f3(list, index, item),
      push: (list, item) => mori.conj.f2(list, item),
      pop: (list) => mori.pop(list),
      fold: (list, step) => mori.reduce(step, 0, list),
      map: (list, transform) => mori.into(empty, mori.map(transform), list),
      builder: () => mori.mutable.thaw(empty),
      builderAdd: (builder, item) => mori.mutable.conj.f2(builder, item),
      seal: (builder) => mori.mutable.freeze(builder),
    };
  },
};
