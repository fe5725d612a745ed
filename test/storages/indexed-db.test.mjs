// indexedDbStorage on fake-indexeddb, as in an application's unit tests.
import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { forceCloseDatabase, IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { indexedDbStorage, openJournal } from '@keepsake/collections';
import { transactionChecks } from './transactions.mjs';

let factory, connections;

beforeEach(() => {
  [factory, connections] = [new IDBFactory(), []];
  const open = (name) => {
    const request = factory.open(name);
    request.addEventListener('success', () => connections.push(request.result));
    return request;
  };
  Object.assign(globalThis, { IDBKeyRange, indexedDB: { open } });
});

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = request.onblocked = () => reject(request.error ?? new Error('blocked'));
  });

for (const [name, run] of Object.entries(transactionChecks))
  test(name, () => run(indexedDbStorage()));

test('without IndexedDB, only a call fails, and a later one tries again', async () => {
  const { indexedDB } = globalThis;
  delete globalThis.indexedDB;
  const storage = indexedDbStorage();
  await assert.rejects(openJournal({ storage, key: 'app' }), /there is no indexedDB here/);
  const denied = new DOMException('denied', 'SecurityError');
  globalThis.indexedDB = { open: () => assert.fail(denied) };
  await assert.rejects(storage.getItem('a'), (error) => error === denied);
  globalThis.indexedDB = indexedDB;
  assert.equal(await storage.getItem('a'), null);
});

for (const [how, close] of Object.entries({
  'with an event': forceCloseDatabase,
  'without an event': (database) => database.close(),
  'for an upgrade': async () => (await settled(factory.open('keepsake', 2))).close(),
})) {
  test(`a connection that was closed ${how} is opened again`, async () => {
    const storage = indexedDbStorage();
    const journal = await openJournal({ storage, key: 'app' });
    await journal.save({ n: 1 });
    await close(connections[0]);
    await journal.save({ n: 2 });
    assert.deepEqual((await openJournal({ storage, key: 'app' })).restored, { n: 2 });
    assert.equal(connections.length, 2);
  });
}

test('deleting the database is not blocked, and an open journal does not undo it', async () => {
  const storage = indexedDbStorage();
  const journal = await openJournal({ storage, key: 'app' });
  await journal.save({ n: 1 });
  await settled(factory.deleteDatabase('keepsake'));
  await assert.rejects(journal.save({ n: 2 }), { code: 'conflict' });
  assert.deepEqual(await storage.keys(), []);
});

test("another program's database is refused, and left as it is", async () => {
  const request = factory.open('theirs', 3);
  request.onupgradeneeded = () => request.result.createObjectStore('photos');
  (await settled(request)).close();
  await assert.rejects(indexedDbStorage('theirs').keys(), /theirs.* Choose another name/);
  assert.deepEqual([...(await settled(factory.open('theirs', 3))).objectStoreNames], ['photos']);
});

test('bad arguments are named', async () => {
  assert.throws(() => indexedDbStorage({ name: 'app' }), /TypeError.*name.*a string/);
  const storage = indexedDbStorage();
  await assert.rejects(storage.getItem(1), /TypeError.*getItem.*key/);
  await assert.rejects(storage.setItem('a', {}), /TypeError.*setItem.*value/);
  await assert.rejects(storage.removeItem(), /TypeError.*removeItem.*key/);
  assert.deepEqual(await storage.keys(), []);
});
