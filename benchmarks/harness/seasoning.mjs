// A real program uses a library on many kinds of collection, key, item and callback, so the call
// sites inside it see many shapes. This brings a fresh process into that state.
import { range, words } from '../data/keys.mjs';
import { groups } from '../groups/index.mjs';

/** Several leaves and trie levels, and enough calls for the engine to record what it sees. */
const COUNT = 300;

const primitives = [range(COUNT), range(COUNT).map((n) => n + 0.5), words(COUNT)];
const objects = range(COUNT).map((id) => ({ id }));
const steps = [(count) => count + 1, (_, item) => item, (last, item) => last ?? item];
const transforms = [String, (item) => [item], (item) => typeof item];

function useList(adapter, items) {
  let list = adapter.from(items);
  items.forEach((item, i) => {
    list = adapter.set(adapter.push(list, item), i, adapter.get(list, (i * 7) % COUNT));
    list = adapter.pop(adapter.unshift?.(list, item) ?? list);
    if (adapter.insert) list = adapter.remove(adapter.insert(list, i, item), COUNT - i);
  });
  for (const step of steps) adapter.fold(list, step);
  for (const transform of transforms) adapter.map(list, transform);
  useBuilder(adapter, items);
}

function useMap(adapter, keys) {
  const entries = keys.map((key, i) => [key, [i, 0.5, 'text', objects[i]][i % 4]]);
  const half = adapter.from(entries.slice(COUNT / 2));
  let map = half;
  for (const [key, value] of entries) map = adapter.set(map, key, adapter.get(map, key) ?? value);
  for (const step of steps) adapter.fold(map, step);
  adapter.merge?.(half, map);
  for (const key of keys) map = adapter.delete(map, key);
  useBuilder(adapter, entries);
}

function useSet(adapter, members) {
  const half = adapter.from(members.slice(COUNT / 2));
  let set = half;
  for (const member of members) if (!adapter.has(set, member)) set = adapter.add(set, member);
  for (const operation of ['union', 'intersection', 'difference']) adapter[operation](set, half);
}

function useStack(adapter, items) {
  adapter.peek(
    adapter.pop(items.reduce((stack, item) => adapter.push(stack, item), adapter.empty())),
  );
}

function useBuilder(adapter, items) {
  if (!adapter.builder) return;
  const builder = adapter.builder();
  for (const item of items) adapter.builderAdd(builder, item);
  adapter.seal(builder);
}

const uses = {
  list: useList,
  map: useMap,
  set: useSet,
  sorted: useMap,
  ordered: useMap,
  stack: useStack,
};

/** Uses every kind of collection that `library` has, on each kind of data that it takes. */
export async function season(library) {
  for (const [name, use] of Object.entries(uses)) {
    const adapter = await groups[name].adapters[library]?.();
    if (!adapter) continue;
    const data = [...primitives];
    if (adapter.push || adapter.hasIdentityKeys) data.push(objects);
    if (adapter.point) data.push(range(COUNT).map((n) => adapter.point(n, n % 7)));
    for (const items of data) use(adapter, items);
  }
}
