// Tabs in one process. Every storage call, message and pause waits until the test lets it go on.
import { openJournal, shareJournal } from '@keepsake/collections';
import { FAILURE, transactionalStorage, type Items } from './storage';

const microtasksDone = () => new Promise((resolve) => setImmediate(resolve));

export function storeOf(state) {
  const listeners = new Set<() => void>();
  return {
    getState: () => state,
    subscribe: (listener) => (listeners.add(listener), () => void listeners.delete(listener)),
    set(next) {
      state = next;
      for (const listener of [...listeners]) listener();
    },
  };
}

export class World {
  readonly items: Items = new Map();
  readonly tabs = [];
  /** Messages and pauses, which come in any order. */
  private readonly loose: { tab?: { isFrozen: boolean }; run(): void }[] = [];
  private readonly channels = new Set();
  private readonly originals = { BroadcastChannel, MessageChannel, now: Date.now };
  private opening;
  /** The chance that a message is lost, and that it comes twice. */
  unreliability = 0;
  /** The chance that a storage call is rejected, whether or not it was done. */
  failureRate = 0;
  writes = 0;
  charactersRead = 0;

  constructor(private readonly random: () => number) {
    const { channels, loose } = this;
    const join = (channel) => channels.add(Object.assign(channel, { tab: this.opening }));
    const post = (data) => {
      for (const to of channels) {
        const copies = random() < this.unreliability ? 2 * Math.round(random()) : 1;
        for (let i = 0; i < copies && to.onmessage; i++)
          loose.push({ tab: to.tab, run: () => channels.has(to) && to.onmessage({ data }) });
      }
    };
    let clock = 0;
    Date.now = () => clock++;
    Object.assign(globalThis, {
      BroadcastChannel: function () {
        const channel = { postMessage: post, close: () => channels.delete(channel) };
        join(channel);
        return channel;
      },
      MessageChannel: function () {
        const port1 = { onmessage() {}, close() {} };
        return {
          port1,
          port2: { postMessage: () => loose.push({ run: () => port1.onmessage() }) },
        };
      },
    });
  }

  /** Starts to open a tab. It has a `store` once that is done. */
  open(initial, { journal: journalOptions = {}, ...options } = {}) {
    const tab = { calls: [], errors: [], conflicts: [], isFrozen: false, replaced: 0 };
    const storage = transactionalStorage(
      this.items,
      (call, method) =>
        new Promise((resolve, reject) => {
          // The answer comes back in a later step than the one in which the call is done.
          tab.calls.push(() => {
            const fails = this.random() < this.failureRate;
            if (fails && this.random() < 0.5) return reject(FAILURE);
            const result = call();
            if (method !== 'get') this.writes++;
            else this.charactersRead += (result as string)?.length ?? 0;
            tab.calls.unshift(() => (fails ? reject(FAILURE) : resolve(result)));
          });
        }),
    );
    this.tabs.push(tab);
    openJournal({ storage, key: 'app', ...journalOptions }).then(
      (journal) => {
        const store = storeOf(journal.restored ?? initial);
        Object.assign(tab, { journal, store, storage });
        this.opening = tab;
        tab.stop = shareJournal(journal, store, {
          replace: (state) => (tab.replaced++, store.set(state)),
          onError: (error) => tab.errors.push(error),
          onConflict: (conflicts) => tab.conflicts.push(...conflicts),
          onSaved: (state) => (tab.saved = state),
          ...options,
        });
      },
      (error) => tab.errors.push(error),
    );
    return tab;
  }

  /** The tab runs no further, as if its process had been killed. */
  kill(tab) {
    tab.isFrozen = tab.isKilled = true;
    tab.stop?.();
  }

  /** Lets one waiting thing go on. Gives false if there is none. */
  async step() {
    await microtasksDone();
    const ready = [
      ...this.tabs
        .filter((tab) => !tab.isFrozen && tab.calls.length > 0)
        .map((tab) => () => tab.calls.shift()()),
      ...this.loose
        .filter(({ tab }) => !tab?.isFrozen)
        .map((task) => () => this.loose.splice(this.loose.indexOf(task), 1)[0].run()),
    ];
    ready[Math.floor(this.random() * ready.length)]?.();
    return ready.length > 0;
  }

  /** Runs until all is idle, and gives the result of `promise`. */
  async idle(promise?) {
    promise?.catch(() => {});
    for (let steps = 0; await this.step(); steps++)
      if (steps > 50_000) throw new Error('The tabs never rest.');
    return promise;
  }

  async stored(options = {}) {
    const storage = transactionalStorage(new Map(this.items));
    return (await this.idle(openJournal({ storage, key: 'app', ...options }))).restored;
  }

  end() {
    for (const tab of this.tabs) tab.stop?.();
    const { now, ...globals } = this.originals;
    Object.assign(globalThis, globals);
    Date.now = now;
  }
}
