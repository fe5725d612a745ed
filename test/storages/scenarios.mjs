// What can go wrong with a journal, for any storage. It runs on Node and in a browser, so it imports
// nothing. A `Store` is a storage with `keys()`. `K` is the library.

const range = (count) => Array.from({ length: count }, (_, i) => i);

function check(condition, problem) {
  if (!condition) throw new Error(problem);
}

const outcomeOf = (promise) =>
  promise.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

async function contentsOf(store) {
  const keys = (await store.keys()).sort();
  return Promise.all(keys.map(async (key) => [key, await store.getItem(key)]));
}

async function reset(store, contents = []) {
  const wanted = new Map(contents);
  for (const [key, text] of await contentsOf(store)) {
    if (!wanted.has(key)) await store.removeItem(key);
    else if (wanted.get(key) === text) wanted.delete(key);
  }
  for (const [key, text] of wanted) await store.setItem(key, text);
}

/** `store`, with `around(call, method, key)` in charge of each call. */
const wrapped = (store, around) =>
  Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((method) => [
      method,
      (...args) => around(() => store[method](...args), method, args[0]),
    ]),
  );

export function scenarios(K, store) {
  const open = (options) => K.openJournal({ storage: store, key: 'app', ...options });
  const first = K.Timeline.of(K.ImmutableMap.from(range(30).map((id) => [id, 0])), { limit: 3 });
  const docs = [first];
  for (const i of range(4)) docs.push(docs[i].commit(docs[i].present.set(i, i + 1)));
  /** The state numbered `n`. Dropping the long note forces a snapshot, and 32 short steps fold a page. */
  const stateAt = (n, version = 0) => ({
    n,
    version,
    doc: docs[Math.floor(n / 9)],
    filler: 'room for records '.repeat(400),
    note: n < 36 ? 'long '.repeat(2400) : '',
  });
  const states = range(40).map((n) => stateAt(n));
  const isWhole = (state) =>
    K.structuralComparer.equals(state, { ...states[state.n], version: state.version });
  const migration = { version: 1, migrate: (state) => ({ ...state, version: 1 }) };

  async function fill(count, options) {
    await reset(store);
    const journal = await open(options);
    for (const state of states.slice(0, count)) await journal.save(state);
    return journal;
  }

  async function expectRefusal(promise, isRight) {
    const before = JSON.stringify(await contentsOf(store));
    const { error } = await outcomeOf(promise());
    check(error && isRight(error), `expected another refusal than ${error}`);
    check(JSON.stringify(await contentsOf(store)) === before, 'a refusal changed the storage');
  }

  /** Saves, folds, compacts, migrates, and saves again. `progress.acknowledged` is the last resolved save. */
  async function run(storage, progress) {
    let journal = await open({ storage });
    for (const state of states) {
      if (state.n === 38) journal = await open({ storage, ...migration });
      await journal.save(state.n < 38 ? state : { ...state, version: 1 });
      progress.acknowledged = state.n;
    }
  }

  async function expectOpens(acknowledged, place) {
    const journal = await open(migration);
    const { restored = { n: -1 } } = journal;
    check(restored.n >= acknowledged, `${place}: opened at ${restored.n}, and not ${acknowledged}`);
    check(restored.n < 0 || isWhole(restored), `${place}: opened at a mixture`);
    await journal.save({ ...states[39], version: 1 });
    check((await open(migration)).restored.n === 39, `${place}: a later save was lost`);
    await journal.clear();
    check((await store.keys()).length === 0, `${place}: clear left ${await store.keys()}`);
  }

  /** A stop before or after a read leaves the storage as one next to a write does. */
  async function everyStop(job) {
    const progress = { acknowledged: -1 };
    const stops = [];
    const storage = wrapped(store, async (call, method) => {
      if (method !== 'getItem') stops.push([await contentsOf(store), progress.acknowledged]);
      return call();
    });
    await job(storage, progress);
    return [...stops, [await contentsOf(store), progress.acknowledged]];
  }

  return {
    async 'a stop at any call, of a run or of the opening after it, loses nothing'() {
      await reset(store);
      const stops = await everyStop(run);
      check(
        /-0-32"/.test(JSON.stringify(stops.map(([all]) => all.map(([key]) => key)))),
        'no page was folded',
      );
      for (const [i, [contents, acknowledged]] of stops.entries()) {
        if (acknowledged > 2 && acknowledged < 31) continue; // These saves are all alike.
        await reset(store, contents);
        // That opening migrates, and so writes. Most states in a run of records are alike to it.
        const isSampled = i === 3 || i === stops.length - 30;
        const later = isSampled
          ? await everyStop((storage) => open({ storage, ...migration }))
          : [[contents]];
        for (const [j, [next]] of later.entries()) {
          await reset(store, next);
          await expectOpens(acknowledged, `stop ${i}, then ${j}`);
        }
      }
    },

    async 'a call that fails, done or not, is made up for by the next save'() {
      await fill(3);
      const start = await contentsOf(store);
      // Every third case is tried here. The journal's own tests try them all, in memory.
      for (let failing = 0, left = -1; left < 0; failing += 3) {
        await reset(store, start);
        left = Infinity;
        const failure = new Error('failed');
        const storage = wrapped(store, async (call) => {
          if (left-- !== 0) return call();
          if (failing % 2) await call();
          throw failure;
        });
        const journal = await open({ storage });
        left = failing >> 1;
        let acknowledged = 2;
        for (const n of [32, 33, 36, 37]) {
          const { error } = await outcomeOf(journal.save(states[n]));
          check(!error || error === failure, `call ${failing}: ${error}`);
          if (!error) acknowledged = n;
          const { restored } = await open();
          check(restored.n >= acknowledged && isWhole(restored), `call ${failing}: ${n} was lost`);
        }
        await journal.flush();
        check((await open()).restored.n === 37, `call ${failing}: flush made up for nothing`);
      }
    },

    async 'a full quota rejects with its error, and a failed read opens nothing'() {
      await fill(5);
      const full = new Error('QuotaExceededError');
      let refused = 'setItem';
      const storage = wrapped(store, (call, method) =>
        method === refused ? Promise.reject(full) : call(),
      );
      const journal = await open({ storage });
      await expectRefusal(
        () => journal.save(states[5]),
        (error) => error === full,
      );
      await expectRefusal(
        () => journal.flush(),
        (error) => error === full,
      );
      refused = 'getItem';
      await expectRefusal(
        () => open({ storage, recover: true }),
        (error) => error === full,
      );
      refused = undefined;
      await journal.save(states[6]);
      check((await open()).restored.n === 6, 'the next save was lost');
    },

    async 'any item that is cut short, altered or missing is damage, and can be recovered from'() {
      await fill(36);
      // A storage with transactions also has empty items, which hold no data.
      const all = await contentsOf(store);
      const contents = all.filter(([, text]) => text !== '');
      check(contents.length === 9, 'expected a head, a list, a snapshot, two tips and four pages');
      const flip = (text, at) =>
        text.slice(0, at) + (text[at] === '2' ? '3' : '2') + text.slice(at + 1);
      const harms = [
        () => undefined,
        () => '',
        (text) => text.slice(0, -1),
        (text) => flip(text, text.length - 2),
        (text) => flip(text, text.indexOf('\n') - 1),
        (text) => contents.find(([, other]) => other !== text)[1],
      ];
      const newestBefore = {
        head: 35,
        generations: 35,
        tip: 35,
        spare: 35,
        '0-32': 0,
        '32-1': 32,
        '33-1': 33,
        '34-1': 34,
      };
      for (const [key, text] of contents) {
        for (const harm of harms) {
          const harmed = all.map(([k, t]) => [k, k === key ? harm(text) : t]);
          await reset(
            store,
            harmed.filter(([, t]) => t !== undefined),
          );
          await expectRefusal(
            open,
            (error) => error.code === 'damaged' && error.message.includes(key),
          );
          const journal = await open({ recover: true });
          const expected =
            newestBefore[/(head|generations|tip|spare|(?<=-)\d+-\d+)$/.exec(key)?.[0]];
          check(journal.restored?.n === expected, `${key}: recovered ${journal.restored?.n}`);
          await journal.save(states[1]);
          check((await open()).restored.n === 1, `${key}: a save did not mend it`);
        }
      }
    },

    async 'a second writer is refused, and writes nothing more'() {
      for (const [count, n] of [
        [0, 1],
        [3, 4],
        [3, 37],
      ]) {
        const [mine, theirs] = [await fill(count), await open()];
        await mine.save(states[n]);
        for (const write of [() => theirs.save(states[38]), () => theirs.flush()])
          await expectRefusal(write, (error) => error.code === 'conflict');
        await mine.save(states[n + 1]);
        check((await open()).restored.n === n + 1, 'the first writer lost a save');
        await theirs.clear();
        check((await store.keys()).length === 0, 'clear did not work after a conflict');
      }
    },

    async 'of two writers in step, one wins, and the storage has its state'() {
      for (const [count, n] of [
        [0, 1],
        [3, 4],
        [3, 37],
      ]) {
        const journals = [await fill(count), await open()];
        const saves = journals.map((journal, i) => outcomeOf(journal.save(states[n + i])));
        const errors = (await Promise.all(saves)).map(({ error }) => error?.code);
        const { restored } = await open();
        check(isWhole(restored) && errors[restored.n - n] === undefined, 'a loser was stored');
        const [loser, next] = [journals[1 - (restored.n - n)], states[0]];
        await expectRefusal(
          () => loser.save(next),
          (error) => error.code === 'conflict',
        );
      }
    },

    async 'newer data, and a migration that fails, leave the storage alone'() {
      await fill(3, { version: 2 });
      await expectRefusal(
        () => open({ version: 1, recover: true }),
        (error) => error.code === 'newer-version',
      );
      await expectRefusal(
        () => open({ version: 3 }),
        (error) => /Pass migrate/.test(error.message),
      );
      await expectRefusal(
        () => open({ version: 3, migrate() {} }),
        (error) => /result of migrate/.test(error.message),
      );
      const mistake = new Error('mine');
      await expectRefusal(
        () => open({ version: 3, migrate: () => Promise.reject(mistake) }),
        (error) => error === mistake,
      );
      await open({ version: 3, migrate: (state, from) => [state.n, from] });
      check(
        String((await open({ version: 3 })).restored) === '2,2',
        'the migration was not stored',
      );
    },

    async 'a value that cannot be stored is named, and the next save makes up for it'() {
      const journal = await fill(2);
      const cycle = {};
      cycle.self = cycle;
      await journal.save({ ...states[1], odd: [1, 2] });
      for (const odd of [
        () => {},
        cycle,
        Object.assign([1, 2], { extra: 1 }),
        Object.assign([], { 1: 2 }),
      ]) {
        const isNamed = (error) => error.name === 'CodecError' && error.message.includes("['odd'");
        await expectRefusal(() => journal.save({ ...states[2], odd }), isNamed);
      }
      await journal.save(states[3]);
      check(isWhole((await open()).restored), 'the next save was lost');
    },
  };
}
