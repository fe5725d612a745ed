import { runModel, same, type ModelKind } from './model';

function addMany(real, model, { keys }) {
  for (const key of keys) model.add(key);
  return keys.reduce((set, key) => set.add(key), real);
}

function clear(real, model) {
  model.clear();
  return real.clear();
}

function writesFor({ options }: ModelKind) {
  return {
    addMany,
    clear,
    delete(real, model, { keys }) {
      for (const key of keys) model.delete(key);
      return keys.reduce((set, key) => set.delete(key), real);
    },
    union(real, model, { other, otherModel }) {
      for (const key of otherModel) model.add(key);
      return real.union(other);
    },
    intersection(real, model, { other, otherModel }) {
      // The native method goes in the order of the smaller set, or the receiver's in a tie.
      const [smaller, larger] =
        model.size <= otherModel.size ? [model, otherModel] : [otherModel, model];
      const common = [...smaller].filter((key) => larger.has(key));
      model.clear();
      for (const key of common) model.add(key);
      return real.intersection(other);
    },
    difference(real, model, { other, otherModel }) {
      for (const key of otherModel) model.delete(key);
      return real.difference(other);
    },
    symmetricDifference(real, model, { other, otherModel }) {
      for (const key of otherModel) if (!model.delete(key)) model.add(key);
      return real.symmetricDifference(other);
    },
    filter(real, model, { chosen }) {
      for (const key of chosen) model.delete(key);
      return real.filter((key) => !chosen.has(key));
    },
    map(real, model, { chosen, key: replacement }) {
      const fn = (key) => (chosen.has(key) ? replacement : key);
      const mapped = [...model].map(fn);
      model.clear();
      for (const key of mapped) model.add(key);
      return real.map(fn, options);
    },
  };
}

const builderWrites = {
  add(real, model, { key }) {
    model.add(key);
    same(real.add(key), real, 'add');
  },
  addMany,
  delete(real, model, { keys }) {
    for (const key of keys) same(real.delete(key), model.delete(key), 'delete');
  },
  toggle(real, model, { keys }) {
    for (const key of keys) {
      if (!model.delete(key)) model.add(key);
      if (!real.delete(key)) real.add(key);
    }
  },
  clear,
};

const reads = {
  has(real, model, { keys }) {
    for (const key of keys) same(real.has(key), model.has(key), 'has');
  },
  relations(real, model, { other, otherModel }) {
    const shared = [...model].filter((key) => otherModel.has(key)).length;
    same(real.isSubsetOf(other), shared === model.size, 'isSubsetOf');
    same(real.isSupersetOf(other), shared === otherModel.size, 'isSupersetOf');
    same(real.isDisjointFrom(other), shared === 0, 'isDisjointFrom');
  },
};

function checkDiff(changes, before, after) {
  const unreported = new Set(
    [...before, ...after].filter((key) => before.has(key) !== after.has(key)),
  );
  for (const { type, value } of changes) {
    same(unreported.delete(value), true, 'diff reports a changed member, once');
    same(type, after.has(value) ? 'add' : 'remove', 'type');
  }
  same(unreported.size, 0, 'changes missing from diff');
}

/** Checks a kind of set and its builder against the native `Set`. */
export function runSetModel(kind: ModelKind) {
  const modelOf = (keys) => new Set(keys);
  runModel(kind, { modelOf, writes: writesFor(kind), builderWrites, reads, checkDiff });
}
