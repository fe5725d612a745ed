import { runModel, same, VALUES, type ModelKind } from './model';

const following = (value) =>
  VALUES[(VALUES.findIndex((v) => Object.is(v, value)) + 1) % VALUES.length];
const resolve = (mine, theirs, key) => (typeof key === 'string' ? mine : following(theirs));

/** The writes that a map and its builder spell alike. */
const common = {
  set(real, model, { key, value }) {
    model.set(key, value);
    return real.set(key, value);
  },
  setMany(real, model, { keys, value }) {
    for (const key of keys) model.set(key, value);
    return keys.reduce((map, key) => map.set(key, value), real);
  },
  update(real, model, { key }) {
    model.set(key, following(model.get(key)));
    return real.update(key, following);
  },
  deleteAll(real, model, { keys }) {
    for (const key of keys) model.delete(key);
    return real.deleteAll(keys);
  },
  merge(real, model, { other, otherModel }) {
    for (const [key, value] of otherModel) model.set(key, value);
    return real.merge(other);
  },
  mergeResolving(real, model, { other, otherModel }) {
    for (const [key, value] of otherModel)
      model.set(key, model.has(key) ? resolve(model.get(key), value, key) : value);
    return real.merge(other, resolve);
  },
};

const writes = {
  ...common,
  delete(real, model, { keys }) {
    for (const key of keys) model.delete(key);
    return keys.reduce((map, key) => map.delete(key), real);
  },
  filter(real, model, { chosen, value: unwanted }) {
    const keeps = (value, key) => !chosen.has(key) || !Object.is(value, unwanted);
    for (const [key, value] of model) if (!keeps(value, key)) model.delete(key);
    return real.filter(keeps);
  },
  filterByKey(real, model, { chosen }) {
    for (const key of chosen) model.delete(key);
    return real.filter((_, key) => !chosen.has(key));
  },
  mapValues(real, model, { chosen }) {
    const fn = (value, key) => (chosen.has(key) ? following(value) : value);
    for (const [key, value] of model) model.set(key, fn(value, key));
    return real.mapValues(fn);
  },
  clear(real, model) {
    model.clear();
    return real.clear();
  },
};

const builderWrites = {
  ...Object.fromEntries(
    Object.entries(common).map(([name, write]) => [
      name,
      (real, model, args) => same(write(real, model, args), real, name),
    ]),
  ),
  delete(real, model, { keys }) {
    for (const key of keys) same(real.delete(key), model.delete(key), 'delete');
  },
  clear: writes.clear,
};

const reads = {
  lookups(real, model, { keys }) {
    for (const key of keys) {
      same(real.has(key), model.has(key), 'has');
      same(real.get(key), model.get(key), 'get');
      same(real.get(key, 'none'), model.has(key) ? model.get(key) : 'none', 'get with a fallback');
      if (model.has(key)) same(real.getOrThrow(key), model.get(key), 'getOrThrow');
    }
  },
};

function checkDiff(changes, before, after) {
  const unreported = new Set([...before.keys(), ...after.keys()]);
  for (const key of unreported) {
    const isKept = before.has(key) && after.has(key);
    if (isKept && Object.is(before.get(key), after.get(key))) unreported.delete(key);
  }
  for (const change of changes) {
    const { key } = change;
    same(unreported.delete(key), true, 'diff reports a changed key, once');
    same(change.type, !before.has(key) ? 'add' : after.has(key) ? 'change' : 'remove', 'type');
    same(change.before, before.get(key), 'before');
    same(change.after, after.get(key), 'after');
  }
  same(unreported.size, 0, 'changes missing from diff');
}

/** Checks a kind of map and its builder against the native `Map`. */
export function runMapModel(kind: ModelKind) {
  const modelOf = (keys, salt) =>
    new Map(keys.map((key, i) => [key, VALUES[(i + salt) % VALUES.length]]));
  runModel(kind, { modelOf, writes, builderWrites, reads, checkDiff });
}
