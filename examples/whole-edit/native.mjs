// The same state on native collections, changed in place: the reference that snapshots are held to.
import { isDeepStrictEqual } from 'node:util';

export function loadNative(records) {
  return {
    byId: new Map(records.entries()),
    order: [...records.keys()],
    countries: new Set(
      records.filter((record) => 'country' in record).map((record) => record.country),
    ),
  };
}

export function applyNative({ byId, order, countries }, action) {
  const id = order[action.at];
  if (action.type === 'change') byId.set(id, { ...byId.get(id), ...action.fields });
  if (action.type === 'move') order.splice(action.to, 0, ...order.splice(action.at, 1));
  if (action.type === 'remove') byId.delete(...order.splice(action.at, 1));
  if (action.type === 'add') {
    byId.set(action.id, action.record);
    order.splice(action.at, 0, action.id);
    countries.add(action.record.country);
  }
}

function matches({ byId, order, countries }, native) {
  return (
    byId.size === native.byId.size &&
    byId.every((record, id) => isDeepStrictEqual(record, native.byId.get(id))) &&
    order.size === native.order.length &&
    order.every((id, at) => id === native.order[at]) &&
    countries.size === native.countries.size &&
    countries.isSubsetOf(native.countries)
  );
}

/** Replays `actions`, and returns the steps whose snapshot in `samples` differs from the replay. */
export function findMismatches(records, actions, samples) {
  const native = loadNative(records);
  const mismatches = [];
  for (let step = 0; step <= actions.length; step++) {
    if (step > 0) applyNative(native, actions[step - 1]);
    if (samples.has(step) && !matches(samples.get(step), native)) mismatches.push(step);
  }
  return mismatches;
}
