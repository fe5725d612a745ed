// What a journal needs of a storage with transactions. It runs on Node and in a browser.
const TRANSACT = Symbol.for('keepsake.journal.transact');

function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`expected ${wanted}, but got ${got}`);
}

const NOT_DONE = { isDone: false, found: null };

export const transactionChecks = {
  async 'calls run in order, before and after the database is open'({ setItem, getItem }) {
    for (const key of ['opening', 'open']) {
      const calls = [getItem(key), setItem(key, '1'), setItem(key, '\ud800'), getItem(key)];
      same(await Promise.all(calls), [null, undefined, undefined, '\ud800']);
    }
  },

  async 'a wrapper that is made by spreading has no transactions'(storage) {
    same([TRANSACT in storage, TRANSACT in { ...storage }], [true, false]);
  },

  async 'a claim succeeds once, and the loser changes nothing'(storage) {
    const claim = (text, remove) =>
      storage[TRANSACT]({ claim: 'c', set: [['a', text]], remove, read: 'a' });
    const outcomes = await Promise.all([claim('first', []), claim('second', ['c'])]);
    same(outcomes, [{ isDone: true, found: 'first' }, NOT_DONE]);
    same([await storage.getItem('a'), await storage.keys()], ['first', ['a', 'c']]);
  },

  async 'a transaction is done only if every item is as expected'(storage) {
    await storage.setItem('a', '1');
    const removeIf = (a, b) =>
      storage[TRANSACT]({ expect: Object.entries({ a, b }), remove: ['a'] });
    same([await removeIf('2', null), await removeIf('1', '')], [NOT_DONE, NOT_DONE]);
    same(await storage.keys(), ['a']);
    same(await removeIf('1', null), { isDone: true, found: null });
    same(await storage.keys(), []);
  },

  async 'a prefix removes the keys that start with it, and no others'(storage) {
    const set = ['a', 'ab', 'ab-1', 'ab\uffff\uffff', 'ac', '\uffff1'].map((key) => [key, '']);
    await storage[TRANSACT]({ set });
    for (const removePrefix of ['ab', '\uffff']) await storage[TRANSACT]({ removePrefix });
    same(await storage.keys(), ['a', 'ac']);
  },

  async 'a step that throws undoes those before it'(storage) {
    const failure = await storage[TRANSACT]({ set: [['a', '1']], remove: [null] }).catch((e) => e);
    same([failure.name, await storage.keys()], ['DataError', []]);
  },
};
