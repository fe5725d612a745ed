// Storages in memory, with the faults that real ones have.

export type Items = Map<string, string>;
export type Method = 'get' | 'set' | 'remove' | 'transact';

/** Is in charge of each call, so that a test can fail, stop or delay it. */
export type Around = (call: () => unknown, method: Method, key: string, text?: string) => unknown;

const direct: Around = (call) => call();

/** It cannot list its keys, like redux-persist's storages. */
export function memoryStorage(items: Items = new Map(), around = direct) {
  return {
    items,
    getItem: (key: string) => around(() => items.get(key), 'get', key) as string | undefined,
    setItem: (key: string, text: string) =>
      around(() => void items.set(key, text), 'set', key, text),
    removeItem: (key: string) => around(() => void items.delete(key), 'remove', key),
  };
}

export function listingStorage(items: Items = new Map(), around = direct) {
  return { ...memoryStorage(items, around), keys: () => [...items.keys()] };
}

/** It does what `indexedDbStorage` does. Storages over the same `items` are connections to one database. */
export function transactionalStorage(items: Items = new Map(), around = direct) {
  function transact({ expect = [], claim, set = [], remove = [], removePrefix, read }) {
    const isExpected = expect.every(([key, text]) => (items.get(key) ?? null) === text);
    if (!isExpected || items.has(claim)) return { isDone: false, found: null };
    if (claim !== undefined) items.set(claim, '');
    for (const [key, text] of set) items.set(key, text);
    for (const key of remove) items.delete(key);
    if (removePrefix !== undefined)
      for (const key of items.keys()) if (key.startsWith(removePrefix)) items.delete(key);
    return { isDone: true, found: items.get(read) ?? null };
  }
  return {
    ...listingStorage(items, around),
    [Symbol.for('keepsake.journal.transact')]: async (steps) =>
      around(() => transact(steps), 'transact', ''),
  };
}

export const storageKinds = Object.entries({
  'no list of keys': memoryStorage,
  'a list of keys': listingStorage,
  transactions: transactionalStorage,
});

export function lengthOf(items: Items): number {
  let length = 0;
  for (const text of items.values()) length += text.length;
  return length;
}

/** It holds `quota.length` characters. Past that it throws, or with `isSilent` only drops the write. */
export function limitedStorage(items: Items, quota: { length: number }, isSilent = false) {
  return memoryStorage(items, (call, method, key, text) => {
    const growth = method === 'set' ? text!.length - (items.get(key)?.length ?? 0) : 0;
    if (growth <= 0 || lengthOf(items) + growth <= quota.length) return call();
    if (!isSilent) throw Object.assign(new Error('No room.'), { name: 'QuotaExceededError' });
  });
}

/** Like Android's AsyncStorage, it writes an item of any length, and cannot read a long one. */
export function shortReadStorage(maxLength: number, items: Items = new Map()) {
  return memoryStorage(items, (call, method, key) => {
    if (method === 'get' && (items.get(key)?.length ?? 0) > maxLength)
      throw new Error('Row too big to fit into CursorWindow');
    return call();
  });
}

/** Like redux-persist's storage on a server. */
export const forgetfulStorage = () => memoryStorage(new Map(), () => undefined);

export const FAILURE = new Error('The storage failed.');
export const FAULTS = ['refused', 'done but rejected', 'swallowed', 'landing late'] as const;

/**
 * `around` gives the call numbered `at` the fault. A write that lands late does so five calls
 * later, or before the next write to its item, or at `land()`.
 */
export function faultAt(at: number, fault: (typeof FAULTS)[number]) {
  let late: { call: () => unknown; key: string } | undefined;
  const land = () => {
    late?.call();
    late = undefined;
  };
  const around: Around = (call, method, key) => {
    const index = state.calls++;
    if (index > at && method !== 'get') state.nextWrite ??= index;
    if (index > at + 5 || (method !== 'get' && key === late?.key)) land();
    if (index !== at) return call();
    if (fault === 'swallowed') return method === 'set' ? undefined : call();
    if (fault === 'done but rejected') call();
    if (fault === 'landing late' && method === 'set') late = { call, key };
    throw FAILURE;
  };
  const state = { calls: 0, nextWrite: undefined as number | undefined, around, land };
  return state;
}

/**
 * Chromium's localStorage. Each tab reads its own cache. Its writes reach `items` in order, mixed at
 * random with other tabs', and those tabs hear of them later still. `pace` is about how many
 * messages are delivered during one call.
 */
export function cachedStorages(items: Items, random: () => number, pace: number) {
  type Write = { key: string; text: string | undefined; from: Tab };
  type Tab = { cache: Items; sent: Write[]; heard: Write[]; unconfirmed: Map<string, number> };
  const tabs: Tab[] = [];
  const apply = (to: Items, { key, text }: Write) =>
    text === undefined ? to.delete(key) : to.set(key, text);

  function send(tab: Tab) {
    const write = tab.sent.shift();
    if (!write) return;
    apply(items, write);
    for (const other of tabs) other.heard.push(write);
  }

  function hear(tab: Tab) {
    const write = tab.heard.shift();
    if (!write) return;
    const own = tab.unconfirmed.get(write.key) ?? 0;
    if (write.from === tab) tab.unconfirmed.set(write.key, own - 1);
    else if (own === 0) apply(tab.cache, write); // Otherwise this tab's own write comes after it.
  }

  function deliver() {
    const [tab, step] = [tabs[Math.floor(random() * tabs.length)], random() < 0.4 ? send : hear];
    for (let burst = random() < 0.1 ? 20 : 1; burst > 0; burst--) step(tab);
  }

  return {
    newTab(kind = listingStorage as typeof memoryStorage) {
      const tab: Tab = { cache: new Map(items), sent: [], heard: [], unconfirmed: new Map() };
      tabs.push(tab);
      return kind(tab.cache, async (call, method, key, text) => {
        for (let wait = random() < 0.02 ? 200 : random() * 3; wait > 1; wait--) await 0;
        for (let count = pace * 2 * random(); count > random(); count--) deliver();
        if (method !== 'get') {
          tab.sent.push({ key, text, from: tab });
          tab.unconfirmed.set(key, (tab.unconfirmed.get(key) ?? 0) + 1);
        }
        return call();
      });
    },
    /** Delivers every message. */
    settle() {
      while (tabs.some(({ sent, heard }) => sent.length + heard.length > 0)) deliver();
    },
  };
}
